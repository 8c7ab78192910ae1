"""A coupling between the ends of two shafts."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from steamwright.assemblies.machine import Erector, Machine, Motion, Site, general_arrangement, turning
from steamwright.parts.drawing import Drawing
from steamwright.parts.fasteners import fittings
from steamwright.parts.fasteners.holes import key_frame
from steamwright.parts.gears.shafts import taper_key
from steamwright.parts.transmission import couplings, shafts
from steamwright.sizing.frames import ALONG_SHAFT, END_FOR_END, ORIGIN, at
from steamwright.sizing.gears.pedestals import UPRIGHT
from steamwright.sizing.gears.wheels import SunkKey
from steamwright.sizing.linkage import UP, Body, Carried, Crank, Fixed, Joint, Linkage, Path
from steamwright.sizing.transmission.coupling_records import Coupling


@dataclass(frozen=True)
class _OnBothSlots:
    """The middle of Oldham's disc: on the driver's slot, square across from the driven shaft."""

    driven: complex

    def solve(self, known: Mapping[str, Path], turn: Path) -> Path:
        slot = turn * UP
        return slot * (self.driven / slot).real


def erect_coupling(driving: Site, driven: Site, sliding: Site, coupling: Coupling) -> None:
    """What is fixed to each shaft, and the half that may slide on the second."""
    first, second = coupling.keyways
    if muff := coupling.muff:
        driving.add("Keyed muff half", couplings.muff_half, muff)
        driving.add("Plain muff half", couplings.muff_half, replace(muff, key=None), ORIGIN.turned(180))
        driving.fasten(muff.bolts, UPRIGHT)
    names = ("Fixed half", "Sliding half") if coupling.throw else ("Spigot half", "Recessed half")
    names = {"sleeve": ("Sleeve", ""), "oldham": ("Slotted half",) * 2}.get(coupling.type, names)
    if coupling.driving:
        driving.add(names[0], couplings.half, coupling.driving)
    if coupling.driven:
        sliding.add(
            names[1],
            couplings.half,
            coupling.driven,
            at(z=coupling.driven_face).turned(second.angle) @ END_FOR_END,
        )
    if coupling.bolts:
        driving.fasten(coupling.bolts)
    for site, keyway in ((driving, first), (driven, second)):
        if coupling.throw and keyway is second:
            site.add("Feather", fittings.key, keyway.key, key_frame(keyway))
        elif coupling.muff:
            site.add("Coupling key", fittings.key, keyway.key, key_frame(keyway))
        elif isinstance(keyway.key, SunkKey):
            site.add("Coupling key", taper_key, keyway.key, key_frame(keyway))


def _motions(coupling: Coupling) -> list[Motion]:
    offset = UP * float(coupling.offset)
    joints: dict[str, Joint] = {
        "axis": Fixed(0j),
        "mark": Crank(1),
        "driven": Fixed(offset),
        "disc": _OnBothSlots(offset),
    }
    joints |= {f"{name} mark": Carried("axis", "mark", UP, name) for name in ("driven", "disc")}
    bodies = {"driving": Body("axis", "mark")} | dict.fromkeys(
        ("driven", "sliding"), Body("driven", "driven mark")
    )
    bodies |= {"disc": Body("disc", "disc mark")} if coupling.disc else {}
    bodies |= {"shifter": Body("axis")} if coupling.shifter else {}
    if not coupling.driven:
        del bodies["sliding"]
    motions = [Motion("revolution", "running", [("", Linkage(joints, bodies))])]
    if coupling.throw:
        drawn_back = (turning(body, rate=0, line=at(coupling.throw)) for body in ("sliding", "shifter"))
        motions.append(Motion("disengaged", "when it is thrown out", [turning("driving"), *drawn_back], 0))
    return motions


def assemble(coupling: Coupling) -> Machine:
    erector = Erector()
    driving, driven, sliding = (erector.body(name, ALONG_SHAFT) for name in ("driving", "driven", "sliding"))
    erect_coupling(driving, driven, sliding, coupling)
    if coupling.disc:
        erector.body("disc", ALONG_SHAFT).add("Cross disc", couplings.cross_disc, coupling.disc)
    if shifter := coupling.shifter:
        site = erector.body("shifter", ALONG_SHAFT.moved(z=coupling.shifter_level))
        for turn in (0, 180):
            site.add("Shifter half", couplings.shifter_half, shifter, ORIGIN.turned(turn))
        site.fasten(shifter.bolts, UPRIGHT)
    for site, name, stub in zip((driving, driven), ("Driving", "Driven"), coupling.stubs, strict=True):
        site.add(
            f"{name} shaft end",
            shafts.shaft,
            replace(stub, note="Only the end is shown: make the shaft as long as it must be"),
        )
    drawing = Drawing()
    side, end = drawing.section("-y"), drawing.view("+x", hidden=False)
    side.centre_line("z")
    end.centre_line("y")
    side.length("x", *coupling.ends)
    if coupling.offset:
        drawing.note("The shafts are {} out of line", coupling.offset)
    if coupling.throw:
        drawing.note(
            "Draw the sliding half back by {} to free it. Oil the driven shaft's end in the fixed half",
            coupling.throw,
        )
    return erector.machine(*_motions(coupling), arrangements=[general_arrangement(drawing)])
