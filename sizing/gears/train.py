"""Several pairs in a row: a large ratio in stages, or a lathe's change gears."""

import math
from collections.abc import Sequence
from dataclasses import replace

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.gears import formulas, stands
from steamwright.sizing.gears.change_gears import best_train
from steamwright.sizing.gears.floors import Floors, settled
from steamwright.sizing.gears.loads import LEAST_MODULE, MOST_MODULE, allowed_stress, pinned_teeth
from steamwright.sizing.gears.pair import POWERS, SPEEDS, warn_of_speed
from steamwright.sizing.gears.shafts import draft_shaft
from steamwright.sizing.gears.source import GEARS, SCREWS
from steamwright.sizing.gears.stages import Member, Stage, size_stage
from steamwright.sizing.gears.stands import Gearing
from steamwright.sizing.gears.wishes import Duty, Style
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import PI, named, smallest

USUAL_RATIO, LARGEST_RATIO, MOST_STAGES = 5.0, 10.0, 6
TAPER = 1.1  # proposed: of each stage's ratio over the next, since the slow wheels are the heavy ones
GOOD_THREAD = 0.002  # proposed: an error of pitch that a nut of ordinary length does not feel


def _on_a_stand(
    sheet: Calculation, stages: Sequence[Stage], floors: Floors, bore: float | None = None
) -> Gearing:
    drafts = {}
    for number in range(1, len(stages) + 2):
        members = {
            f"Stage {stage} {member.role}": member
            for stage, index in ((number - 1, 1), (number, 0))
            if 1 <= stage <= len(stages) and (member := Member(stages[stage - 1], index))
        }
        name = f"axle{number}"
        drafts[f"Axle {number}"] = draft_shaft(sheet.under(name), floors.under(name), members, fixed=bore)
    shafts, centres = list(drafts.values()), [stage.forms.centres for stage in stages]
    level, standards = stands.size_standards(shafts, [0] * len(shafts))
    for stage, lack in zip(stages, stands.lacking_between(shafts, standards, centres), strict=True):
        pinion = Member(stage, 0)
        pinion.make_room(lack * pinion.count / sum(stage.load.teeth), "the shafts to pass the other wheels")
    return stands.set_up(sheet, stages, drafts, stands.in_a_row(shafts, standards, centres), level)


def size_reduction(
    sheet: Calculation, style: Style, power: float, speed: float, output_speed: float
) -> Gearing:
    def procedure(floors: Floors) -> Gearing:
        carried, running = (
            sheet.given("power", power, "kW", *POWERS),
            sheet.given("speed", speed, "rpm", *SPEEDS),
        )
        output = sheet.given("output_speed", output_speed, "rpm", *SPEEDS)
        ratio, most = running / output, 6.0**MOST_STAGES
        if not 1 <= ratio <= most:
            span = f"{show(running / most)} to {show(running, 'rpm')}"
            raise DesignError("output_speed", f"a train cannot reduce by {show(ratio)}", f"Give {span}")
        fewest = max(math.ceil(math.log(ratio) / math.log(LARGEST_RATIO) - 1e-9), 1)
        usual = named(f"at_a_ratio_of_{USUAL_RATIO:g}_each", math.log(ratio) / math.log(USUAL_RATIO), "")
        count = sheet.count("stages", usual, GEARS, least=fewest, most=MOST_STAGES)
        stages, own = [], style
        for number in range(1, count + 1):
            name, left = f"stage{number}", count - number
            even = float(running / output) ** (1 / (left + 1))
            wanted = max(min(even * TAPER ** (left / 2), max(even, 6), float(running / output)), 1)
            stages.append(
                size_stage(sheet.under(name), own, Duty(running, carried, wanted), floors.under(name))
            )
            running = stages[-1].load.speeds[1]
            # The two gears of a shaft get the same hand, so that their thrusts oppose.
            own = replace(own, hand="left" if own.hand == "right" else "right")
        sheet.result("ratio", sheet.term("speed") / running, GEARS)
        warn_of_speed(sheet, output, running)
        return _on_a_stand(sheet, stages, floors)

    return settled(sheet, procedure)


def size_change_gears(
    sheet: Calculation, style: Style, lead_screw: float, thread: float, wheels: Sequence[int], speed: float
) -> Gearing:
    def procedure(floors: Floors) -> Gearing:
        screw = sheet.given("lead_screw_pitch", lead_screw, "mm", 0.2, 100)
        wanted, running = (
            sheet.given("thread_pitch", thread, "mm", 0.05, 400),
            sheet.given("speed", speed, "rpm", *SPEEDS),
        )
        fixed = [pinned_teeth(sheet.under(f"stage{n}"), gear) for n in (1, 2) for gear in ("pinion", "wheel")]
        train = best_train(wheels, wanted / screw, fixed, sheet.pinned("stages", ""))
        if train is None:
            sheet.refuse("change_gears", "no two or four of these wheels can be mounted", "List more wheels")
        sheet.count("stages", len(train), SCREWS, least=len(train), most=len(train))
        module = sheet.value("module", 2.0, PROPOSED, "mm", least=LEAST_MODULE, most=MOST_MODULE)
        fewest = named("fewest_teeth", min(*wheels, *(count for pair in train for count in pair)), "")
        bore = sheet.size("bore", smallest(0.4 * fewest, 12) * module)

        speeds, limits = [running], []
        for driver, driven in train:
            rim = formulas.pitch_speed.of(driver * module, speeds[-1])
            stress = min(allowed_stress(each, rim) for each in (style.pinion_material, style.wheel_material))
            limits.append(
                formulas.carried_power.of(formulas.tooth_strength.of(PI * module, PI * module, stress), rim)
            )
            speeds.append(speeds[-1] * driver / driven)
        by_teeth = named(
            "by_the_teeth", float(min(limits)), "kW", "at 40 % of their strength, for the shocks of cutting"
        )
        by_shaft = formulas.line_shaft_power.of(bore, named("slowest", float(min(speeds)), "rpm"))
        power = sheet.value("power", smallest(by_teeth, by_shaft), unit="kW")

        stages, cut = [], screw
        for number, teeth in enumerate(train, 1):
            own, name = sheet.under(f"stage{number}"), f"stage{number}"
            if own.pinned("module") is not None:
                own.refuse("module", "change gears share one module", "Pin module instead")
            duty = Duty(running, power, teeth[1] / teeth[0], teeth=teeth, module=module)
            stages.append(size_stage(own, style, duty, floors.under(name)))
            running = stages[-1].load.speeds[1]
            cut = cut * sheet.term(f"{name}.pinion.teeth") / sheet.term(f"{name}.wheel.teeth")
        cut = sheet.result("cut_pitch", cut, SCREWS, "mm")
        error = sheet.result("pitch_error", cut / wanted - 1 if abs(cut / wanted - 1) > 1e-9 else 0.0, SCREWS)
        if abs(error) > GOOD_THREAD:
            sheet.warn("cut_pitch", f"these wheels cut {show(cut, 'mm')}, which is {show(100 * error)} % off")
        return _on_a_stand(sheet, stages, floors, float(bore))

    return settled(sheet, procedure)
