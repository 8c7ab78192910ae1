"""A bolt, stud or anchor bolt with what it holds. Each stands on Z, with its nut at the top."""

from dataclasses import dataclass
from typing import Literal

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.fasteners.threads import AnySystem, Thread, ThreadPicker, threads
from steamwright.sizing.frames import Point2
from steamwright.sizing.joints import screw_formulas as rules
from steamwright.sizing.joints.cotters import Cotter, check_cotter, cotter_section
from steamwright.sizing.joints.helices import Helix
from steamwright.sizing.joints.source import SCREWS
from steamwright.sizing.materials import CAST_IRON, FORGED_STEEL, MILD_STEEL, WROUGHT_IRON, Material
from steamwright.sizing.terms import named, root
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import KGF_CM2, round_up

Metal = Literal["iron", "steel"]
Loading = Literal["steady", "pulsating", "retightened", "turned"]
METALS = {"iron": WROUGHT_IRON, "steel": FORGED_STEEL}
# All in kgf/cm2. A stress runs from average work to the best.
STRESSES = {"iron": (720, 900), "steel": (960, 1200)}
FLANK_PRESSURES = {"iron": 150, "steel": 200}
UNDER_THE_NUT = 200
ON_MASONRY, PLATE_STRESS = 10, 300  # proposed
SHARES = {"steady": 1, "pulsating": 2 / 3, "retightened": 1 / 2, "turned": 3 / 4}
LARGEST = 160.0  # mm
_TABLES = {"whitworth": "Krause, Table 1", "si": "Krause, Table 2", "metric": "ISO 261", "sellers": PROPOSED}


@dataclass(frozen=True)
class Bolt:
    """From z = 0: the underside of a head or of an anchor plate, or a stud's inner end."""

    thread: Thread
    helix: Helix | None
    material: Material
    length: float
    threaded: float  # at the top
    foot: float = 0.0  # a stud's thread at the bottom

    @property
    def zones(self) -> tuple[Point2, ...]:
        top = (self.length - self.threaded, self.length)
        return ((0, self.foot), top) if self.foot else (top,)


@dataclass(frozen=True)
class Anchorage:
    """The plate lies on z = 0 with the masonry over it, and the cotter under it."""

    end: float  # the diameter of the bolt's thickened end
    beyond: float  # its length below the slot
    cotter: Cotter
    plate: float  # its side
    thickness: float
    depth: float  # of the masonry above the plate

    @property
    def hole(self) -> float:
        return round_up(1.05 * self.end + 1, 1)

    @property
    def tip(self) -> float:
        return -self.cotter.height - self.beyond


@dataclass(frozen=True)
class Bolting:
    bolt: Bolt
    clamped: tuple[tuple[str, Sleeve], ...]  # upwards, to the washer
    base: float  # the level at which they start
    anchorage: Anchorage | None = None


def permitted_stress(sheet: Calculation, metal: Metal, loading: Loading) -> float:
    steady = sheet.choose("steady_stress", STRESSES[metal], SCREWS, "kgf/cm2", at=0)
    share = named(
        "share",
        SHARES[loading],
        "",
        f"for a {loading} bolt" if loading in ("turned", "retightened") else f"for a {loading} load",
    )
    return sheet.value("stress", share * steady, SCREWS, "MPa")


def size_thread(sheet: Calculation, system: AnySystem, load: float, metal: Metal, loading: Loading) -> Thread:
    stress, flanks = permitted_stress(sheet, metal, loading), FLANK_PRESSURES[metal]
    core = sheet.rule(rules.core, load, stress)

    def is_enough(each: Thread) -> bool:
        on_flanks = rules.flank_pressure.of(load, each.diameter, each.core, each.pitch, each.nut_height)
        under_nut = rules.ring_pressure.of(load, each.across_flats, each.clearance_hole)
        slides = on_flanks <= flanks * KGF_CM2 and under_nut <= UNDER_THE_NUT * KGF_CM2
        return each.core >= core.value and (slides or loading != "turned")

    table = [each for each in threads(system) if each.diameter <= LARGEST]
    least = next(filter(is_enough, table), None)
    if least is None and sheet.pinned("diameter") is None:
        cause = f"it is too much for the largest size, {table[-1].designation}"
        sheet.refuse("load", cause, "Share it among more bolts, or take steel")
    thread = ThreadPicker(system).by_core(sheet, "diameter", core, LARGEST, (least or table[-1]).diameter)
    source = _TABLES[system]
    pitch = sheet.result("pitch", thread.pitch, source, "mm")
    inner = sheet.result("core", thread.core, source, "mm")
    flats = sheet.result("across_flats", thread.across_flats, source, "mm")
    nut = sheet.result("nut.height", thread.nut_height, SCREWS if system == "si" else source, "mm")
    sheet.result("safe_load", sheet.rule(rules.safe_load, inner, stress), note="in tension")
    sheet.result("torque", sheet.rule(rules.tightening_torque, load, inner), note=rules.TORQUE_NOTE)
    sheet.check("core_stress", sheet.rule(rules.core_stress, load, inner), stress, "MPa")
    if loading == "turned":
        on_flanks = sheet.rule(rules.flank_pressure, load, thread.diameter, inner, pitch, nut)
        sheet.check("flank_pressure", on_flanks, flanks, "kgf/cm2")
        under_nut = sheet.rule(rules.ring_pressure, load, flats, measure(thread, "clearance_hole"))
        sheet.check("nut.pressure", under_nut, UNDER_THE_NUT, "kgf/cm2")
    return thread


def _anchorage(sheet: Calculation, thread: Thread, load: float, depth: float | None) -> Anchorage:
    own, strong = (
        sheet.under("anchor"),
        rules.core.of(load, STRESSES["iron"][1] * SHARES["pulsating"] * KGF_CM2),
    )
    rod = named(
        "rod", float(round_up(max(thread.core, strong), 1)), note="the iron rod that such a cotter suits"
    )
    end = own.size(
        "end",
        1.33 * rod,
        floor=thread.diameter + 1,
        least=thread.diameter + 1,
        most=1.8 * max(rod, thread.diameter),
    )
    width, height = cotter_section(sheet, rod, end, 0)
    cotter = Cotter(width, height, round_up(2.5 * end))
    beyond = own.size("beyond_slot", 0.75 * height)
    shaft = named("shaft", 2 * end, note="the hole in the masonry")
    bearing = load / named("pressure", ON_MASONRY * KGF_CM2, "MPa")
    side = own.size("plate", root(bearing + shaft**2), floor=2 * shaft, least=1.6 * shaft, step=5)
    own.check("masonry_pressure", load / (side**2 - shaft**2), ON_MASONRY, "kgf/cm2", PROPOSED)
    bent = 0.75 * load * side / (side - 1.1 * end)
    thickness = own.size(
        "plate_thickness", root(bent / named("stress", PLATE_STRESS * KGF_CM2, "MPa")), floor=8
    )
    own.check("plate_stress", bent / thickness**2, PLATE_STRESS, "kgf/cm2", PROPOSED)
    check_cotter(sheet, load, end, 1.5 * end, width, height, 0)
    return Anchorage(
        end, beyond, cotter, side, thickness, depth or sheet.size("grip", 20 * thread.diameter, step=10)
    )


def size_bolting(
    sheet: Calculation,
    form: str,
    thread: Thread,
    helix: Helix | None,
    metal: Metal,
    load: float,
    grip: float | None,
) -> Bolting:
    diameter, hole = thread.diameter, thread.clearance_hole
    anchorage = _anchorage(sheet, thread, load, grip) if form == "anchor" else None
    usual = (3 if form == "bolt" else 1.5) * diameter
    grip = anchorage.depth if anchorage else grip or sheet.size("grip", usual, step=1)
    if grip < (least := round_up((5 if anchorage else 1) * diameter, 1)):
        sheet.refuse("grip", f"it is too short for {thread.designation}", f"Give at least {least:g} mm")
    wide = sheet.size(
        "washer.diameter", 2.2 * diameter, floor=thread.across_corners + 1, least=thread.across_corners
    )
    thick = sheet.size("washer.thickness", 0.15 * diameter, floor=1)
    boss, foot = round_up(max(3 * diameter, wide + 2)), 0.0
    clamped = [
        ("Lower flange", Sleeve(hole, boss, grip / 2, CAST_IRON)),
        ("Upper flange", Sleeve(hole, boss, grip / 2, CAST_IRON)),
    ]
    if anchorage:
        clamped = [
            (
                "Machine foot",
                Sleeve(
                    anchorage.hole, round_up(max(boss, 3 * anchorage.end)), round_up(2 * diameter), CAST_IRON
                ),
            )
        ]
    elif form == "stud":
        foot = sheet.size(
            "stud_depth",
            1.5 * diameter,
            f"{PROPOSED}: as a cast-iron nut in {SCREWS}",
            least=diameter,
            step=1,
        )
        clamped = [("Cover", Sleeve(hole, boss, grip, CAST_IRON))]
    clamped.append(("Washer", Sleeve(hole, wide, thick, MILD_STEEL)))
    base = anchorage.thickness + grip if anchorage else foot
    seat = base + sum(piece.length for _, piece in clamped)
    least = named("to_washer", float(seat)) + measure(thread, "stack")
    length = sheet.size(
        "length",
        least,
        least=least,
        most=least + diameter,
        step=1,
        note="from the anchor plate" * bool(anchorage),
    )
    least, most = length - seat + 1, length - foot - 2 * thread.pitch - 0.5
    threaded = sheet.size("thread_length", 2 * diameter + 6, least=least, most=most, step=1)
    return Bolting(
        Bolt(thread, helix, METALS[metal], length, threaded, foot), tuple(clamped), base, anchorage
    )
