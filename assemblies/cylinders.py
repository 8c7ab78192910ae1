"""What is fixed to the cylinder of any engine: liners, covers, glands and mountings."""

from collections.abc import Iterable

from steamwright.assemblies.machine import Erector, Site
from steamwright.parts.cylinders import covers, cylinders, gland_covers, glands, mountings, stop_valves
from steamwright.parts.valves import slide_valves, spindles
from steamwright.sizing.cylinders.castings import AnyCylinder, Cylinder
from steamwright.sizing.cylinders.covers import GlandCover
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.cylinders.mountings import Cock, ReliefValve
from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.cylinders.stop_valves import StopValve
from steamwright.sizing.frames import ORIGIN, Frame, at
from steamwright.sizing.marine.mountings import Mounting
from steamwright.sizing.valves.chests import FlatChest
from steamwright.sizing.valves.spindles import SpindleGuide

STOP_VALVE = "stop-valve"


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
    close_barrel(site, stage, cylinder, with_cover)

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


def close_barrel(site: Site, stage: str, cylinder: AnyCylinder, with_cover: bool) -> None:
    if liner := cylinder.barrel.liner:
        site.add(f"{stage} liner", cylinders.liner, liner, cylinder.barrel.liner_seat)
    if with_cover:
        site.add(f"{stage} cylinder cover", covers.round_cover, cylinder.cover, cylinder.cover_seat)
    site.fasten(cylinder.cover.joint, cylinder.cover_seat)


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


def erect_gland_cover(site: Site, name: str, rod: str, cover: GlandCover) -> None:
    """`rod` begins the names of the gland's parts."""
    site.add(name, gland_covers.gland_cover, cover)
    pack_gland(site.on(cover.gland), rod, cover.box)
    if (lantern := cover.lantern) is None:
        return
    if lantern.flange:
        site.fasten(lantern.flange, at(z=lantern.top).facing("-z"))
    if bush := lantern.bush:
        site.sleeve("Rock shaft bush", bush, at(z=lantern.top - bush.length))
    if cross := lantern.cross:
        for start in (cross.ends[0], cross.ends[1] - cross.bush.length):
            site.sleeve(f"{rod} shaft bush", cross.bush, at(z=cross.level).facing("+y").moved(z=start))


def mount(erector: Erector, name: str, stage: str, cylinder: Frame, pieces: Iterable[Mounting]) -> None:
    """Each relief valve is a body of its own, `NAME-relief-1` and `-2`, so that it can be drawn alone."""
    reliefs = 0
    for each in pieces:
        frame = cylinder @ each.face
        match each.piece:
            case Cock() as cock:
                site = erector.body(f"{name}-cylinder", frame)
                site.add(f"{cock.thread.designation} cock", mountings.cock, cock)
            case ReliefValve() as valve:
                reliefs += 1
                erect_relief_valve(erector.body(f"{name}-relief-{reliefs}", frame), stage, valve)
            case StopValve() as valve:
                _stop_valve(erector.body(STOP_VALVE, frame), valve)


def erect_relief_valve(site: Site, stage: str, valve: ReliefValve) -> None:
    site.add(f"{stage} relief body", mountings.relief_body, valve)
    site.add(f"{stage} relief disc", mountings.relief_disc, valve)
    site.add(f"{stage} relief spring", mountings.spring, valve.spring, at(z=valve.spring_seat))
    site.add(f"{stage} relief cap", mountings.relief_cap, valve, at(z=valve.cap_seat))
    if isinstance(valve.mount, Flange):
        site.fasten(valve.mount.joint)


def _stop_valve(branch: Site, valve: StopValve) -> None:
    branch.fasten(valve.flange.joint)
    site = branch.on(at(z=valve.outlet.origin[0]) @ ORIGIN.facing("+y").turned(-90))
    site.add("Stop valve body", stop_valves.body, valve)
    site.sleeve("Stop valve seat", valve.ring, at(z=valve.seat - valve.ring.length))
    site.add("Stop valve disc", stop_valves.disc, valve.disc, at(z=valve.seat))
    site.add("Stop valve spindle", stop_valves.spindle, valve)
    site.add("Stop valve bonnet", stop_valves.bonnet, valve, at(z=valve.top))
    site.fasten(valve.bonnet, at(z=valve.top))
    pack_gland(site.on(at(z=valve.top + valve.mouth)), "Stop valve", valve.box)
    site.add("Stop valve hand wheel", stop_valves.hand_wheel, valve, at(z=valve.wheel_seat))
    site.nut(valve.wheel_nut, at(z=valve.wheel_seat + valve.wheel_hub))
