"""The kind `hoist`: from a load to its rope or chain, the drum or wheel that winds it, and the hook."""

import math
from dataclasses import dataclass, replace
from typing import Annotated

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners.fittings import Keyway
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.fasteners.threads import ThreadPicker, ThreadSystem
from steamwright.sizing.frames import ORIGIN
from steamwright.sizing.hoisting import formulas
from steamwright.sizing.hoisting.hooks import (
    Block,
    Hook,
    Swivel,
    ferrule_of,
    size_block,
    size_hook,
    size_swivel,
    washer_of,
)
from steamwright.sizing.hoisting.lines import GallLink, Line, LineType, Link, Rope, Use, size_line
from steamwright.sizing.hoisting.reeving import EASING, Reeving, reeve_chain, reeve_rope
from steamwright.sizing.hoisting.wheels import DEAD_TURNS, ChainRun, Drum
from steamwright.sizing.hoisting.winding import size_chain_wheel, size_drum
from steamwright.sizing.inputs import Given, unused
from steamwright.sizing.terms import PI, named
from steamwright.sizing.transmission.axles import Axle, Journalled, Mounted, lay_axle
from steamwright.sizing.transmission.bands import Band
from steamwright.sizing.transmission.pedestals import Pedestal, anchor_bolts
from steamwright.sizing.transmission.shafts import choose_limits
from steamwright.sizing.transmission.source import HOISTING
from steamwright.sizing.transmission.turning import Turned
from steamwright.sizing.units import GRAVITY

# Of a sheave that moves with the load. For hemp it is that of a 20 mm rope.
EFFICIENCIES = {"hemp": 0.947, "wire": 0.98, "chain": 0.975}
PLAY = 1.0  # mm, over the hook's collar


@dataclass(frozen=True)
class HoistWishes:
    load: Annotated[float, Given("kg", 20, 40_000)]
    line: LineType = "wire"
    lift: Annotated[float, Given("mm", 500, 100_000)] = 6000.0
    falls: Annotated[int, Given("", 1, 2)] = 1
    use: Use | None = None
    threads: ThreadSystem = "whitworth"


@dataclass(frozen=True)
class Hoist:
    axle: Axle  # without its wheel
    line: Line
    hook: Hook
    swivel: Swivel  # which holds the hook, or with a block the dead end
    note: str
    drum: Drum | None = None
    reeving: Reeving | None = None
    rope: Band | None = None
    block: Block | None = None
    dead_end_bolt: Joint | None = None
    run: ChainRun | None = None


def _axle(
    shaft: Journalled, body: Turned, keyways: tuple[Keyway, ...] = (), arm: float | None = None
) -> Axle:
    axle = lay_axle("Shaft", shaft, [Mounted("", body)], ORIGIN, 1, arm)
    own = (*(keyways or axle.shaft.keyways[:-1]), axle.shaft.keyways[-1])
    piece = replace(axle.shaft, keyways=own, note="The keyway at the end is for the gear or hand wheel")
    return replace(
        axle,
        shaft=piece,
        wheels=(),
        supports=tuple(("Bearing", each, level) for _, each, level in axle.supports),
    )


def _under_floor(shaft: Journalled) -> float:
    assert isinstance(shaft.support, Pedestal)
    return shaft.support.depth + 20


def _on_drum(
    sheet: Calculation, wishes: HoistWishes, line: Rope | Link, hook: Hook, load: float, pull: float
) -> Hoist:
    picker, wound = ThreadPicker(wishes.threads), wishes.falls * wishes.lift
    drum, shaft = size_drum(sheet, choose_limits(sheet, "steel"), line, pull, wound, picker)
    keyways = tuple(Keyway(drum.key, side * drum.key_level, 0) for side in (-1, 1))
    axle = _axle(shaft, drum.body, keyways, shaft.bearing_level(drum.body.ends[1]) - drum.key_level)
    block, bolt, thread, sheave = None, None, hook.thread, None
    if wishes.falls == 2:
        block = size_block(sheet.under("block"), line, load, thread, picker)
        thread = picker.by_core(
            sheet,
            "dead_end.bolt",
            sheet.rule(formulas.hook_core, pull, sheet.term("hook.allowed_stress")),
            floor=9,
        )
        sheave = block.sheave.pitch_radius
    swivel = size_swivel(sheet.under("swivel"), line, pull, thread)
    if block:
        bolt = anchor_bolts(thread, ((0.0, 0.0),), swivel.base)
    hook = replace(
        hook, grip=(block.crosshead.height if block else swivel.base) + washer_of(hook.thread).length + PLAY
    )

    clear = max(drum.body.diameter / 2, _under_floor(shaft), EASING * line.diameter)
    depth = clear + swivel.eye + (2.2 * block.sheave.radius if block else 4 * line.diameter)
    # With the hook at its lowest, the line reaches as far again as it is shown.
    length = (
        wound
        + wishes.falls * named("headroom", depth)
        + 2 * PI * ((DEAD_TURNS + 0.5) * named("drum_radius", drum.radius) + (sheave or 0) / 2)
    )
    if isinstance(line, Link):
        count = sheet.count("chain.links", length / line.length, HOISTING, least=1, most=10**6)
        reeving = reeve_chain(drum, line, depth, sheave, swivel.side / 2 - swivel.eye)
        note = f"The falls are drawn short. The whole chain has {count} links"
        return Hoist(axle, line, hook, swivel, note, drum, reeving, None, block, bolt)
    ferrule, length = ferrule_of(line), sheet.size("rope.length", length, HOISTING, step=100)
    reeving = reeve_rope(
        drum, drum.anchor.diameter / 2 + ferrule.length, depth, sheave, ferrule.length - swivel.window
    )
    words = f"{line.material.name.capitalize()} {line.diameter:g} mm, {length / 1000:g} m"
    rope = Band(line.diameter, 0, reeving.pieces, line.material, words, False)
    return Hoist(
        axle, line, hook, swivel, f"The falls are drawn short. {words}", drum, reeving, rope, block, bolt
    )


def _on_wheel(
    sheet: Calculation, wishes: HoistWishes, link: Link | GallLink, hook: Hook, pull: float
) -> Hoist:
    wheel, shaft = size_chain_wheel(
        sheet, choose_limits(sheet, "steel"), link, pull, ThreadPicker(wishes.threads)
    )
    swivel = size_swivel(sheet.under("swivel"), link, pull, hook.thread)
    hook = replace(hook, grip=swivel.base + washer_of(hook.thread).length + PLAY)
    pitch, in_a_turn = sum(link.chords) / 2, wheel.count * (2 if isinstance(link, Link) else 1)
    # Enough of it is shown to be wound up by one turn.
    rising = 2 * math.ceil(
        (1.25 * in_a_turn + max(_under_floor(shaft), wheel.body.diameter / 2) / pitch + 1) / 2
    )
    run = ChainRun(wheel, rising, rising + in_a_turn // 4 + 4)
    count = sheet.count(
        "chain.links", wishes.lift / pitch + (run.links - in_a_turn), HOISTING, least=1, most=10**6
    )
    note = f"The chain is drawn short. It has {count} links, and needs a stop at its slack end"
    return Hoist(_axle(shaft, wheel.body), link, hook, swivel, note, run=run)


def size_hoist(sheet: Calculation, wishes: HoistWishes) -> Hoist:
    if wishes.line not in ("chain", "calibrated-chain"):
        unused(wishes, "the book grades only chains of round iron by their use", "use")
    if wishes.falls == 2 and wishes.line not in EFFICIENCIES:
        raise DesignError(
            "falls", "a chain on a toothed wheel has one fall here", 'Remove this key, or give line = "chain"'
        )
    pull = load = sheet.result("weight", wishes.load * named("gravity", GRAVITY, ""), HOISTING, "N")
    if wishes.falls == 2:
        note = "for a 20 mm rope; the unit in the book's rule is unconfirmed" if wishes.line == "hemp" else ""
        efficiency = sheet.value(
            "sheave_efficiency", EFFICIENCIES[wishes.line], HOISTING, least=0.5, most=1, note=note
        )
        pull = sheet.result("pull", load / (2 * efficiency), HOISTING, "N")
    line = size_line(sheet, wishes.line, pull, wishes.lift, wishes.use or "ordinary")
    hook = size_hook(sheet.under("hook"), load, ThreadPicker(wishes.threads))
    if isinstance(line, GallLink) or (isinstance(line, Link) and line.is_calibrated):
        return _on_wheel(sheet, wishes, line, hook, pull)
    return _on_drum(sheet, wishes, line, hook, load, pull)
