"""What is fixed to a cylinder, and the receivers between cylinders."""

from steamwright.assemblies.machine import Erector, Site
from steamwright.parts.cylinders import covers, cylinders, glands, pipes
from steamwright.parts.valves import slide_valves, spindles
from steamwright.sizing.cylinders.castings import Cylinder
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.frames import at
from steamwright.sizing.marine.engine import MarineEngine
from steamwright.sizing.marine.layout import Unit
from steamwright.sizing.valves.chests import FlatChest
from steamwright.sizing.valves.spindles import SpindleGuide


def erect_cylinder(erector: Erector, engine: MarineEngine, unit: Unit, with_cover: bool = True) -> None:
    site = erector.body(f"{unit.name}-cylinder", unit.cylinder_frame(engine.level))
    rods = engine.running_gear(unit).named("Rod"), "Spindle"
    fit_cylinder(site, unit.stage.upper(), unit.cylinder, rods, with_cover)


def fit_cylinder(
    site: Site,
    stage: str,
    cylinder: Cylinder,
    rods: tuple[str, str],
    with_cover: bool = True,
    with_chest_cover: bool = True,
) -> None:
    """`rods` begin the names of what belongs to the piston rod and to the spindle."""
    site.add(f"{stage} cylinder", cylinders.cylinder, cylinder)
    close_cylinder(site, stage, cylinder, rods, with_cover, with_chest_cover)


def close_cylinder(
    site: Site,
    stage: str,
    cylinder: Cylinder,
    rods: tuple[str, str],
    with_cover: bool = True,
    with_chest_cover: bool = True,
) -> None:
    """All but the casting itself."""
    if liner := cylinder.barrel.liner:
        site.add(f"{stage} liner", cylinders.liner, liner, cylinder.barrel.liner_seat)
    if with_cover:
        site.add(f"{stage} cylinder cover", covers.round_cover, cylinder.cover, cylinder.cover_seat)
    site.fasten(cylinder.cover.joint, cylinder.cover_seat)

    chest = cylinder.chest
    if isinstance(chest, FlatChest):
        site.add(f"{stage} chest cover", covers.chest_cover, chest.cover, chest.cover_seat)
        if screws := chest.valve.face.joint:
            site.add(f"{stage} face plate", slide_valves.face_plate, chest.valve.face, at(chest.face))
            site.fasten(screws, chest.face_plate_seat)
    else:
        if with_chest_cover:
            site.add(f"{stage} chest cover", covers.round_cover, chest.cover, chest.cover_seat)
        site.add(f"{stage} valve liner", slide_valves.valve_liner, chest.liner, at(chest.axis))
    site.fasten(chest.cover.joint, chest.cover_seat)

    pack_gland(site.on(cylinder.rod_gland), rods[0], cylinder.rod_box)
    guide_spindle(site.on(cylinder.spindle_gland), rods[1], cylinder.spindle_guide)


def guide_spindle(mouth: Site, what: str, guide: SpindleGuide) -> None:
    pack_gland(mouth, what, guide.box)
    mouth.add(f"{what} guide", spindles.spindle_guide, guide)
    mouth.sleeve(f"{what} guide bush", guide.bush, at(z=guide.boss_start))
    mouth.fasten(guide.joint)


def pack_gland(mouth: Site, what: str, box: StuffingBox) -> None:
    mouth.add(f"{what} neck bush", glands.neck_bush, box)
    mouth.sleeve(f"{what} packing", box.packing, at(z=-box.depth))
    mouth.add(f"{what} gland", glands.gland, box)
    if box.gland_bush:
        mouth.sleeve(f"{what} gland bush", box.gland_bush, at(z=-box.gland_entry))
    mouth.fasten(box.joint)


def erect_receivers(erector: Erector, engine: MarineEngine) -> None:
    for receiver in engine.receivers:
        site = erector.body(f"{receiver.name}-receiver", at(z=engine.level) @ receiver.frame)
        site.add(f"{receiver.name.upper()} receiver pipe", pipes.receiver, receiver.pipe)
        for x, y in receiver.pipe.legs:
            site.fasten(receiver.pipe.flange.joint, at(x, y).facing("+y"))
