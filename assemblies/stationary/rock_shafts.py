"""Corliss and drop valves, and the levers and links that rock them. A side's bodies start with its name."""

from steamwright.assemblies.cylinders import erect_gland_cover
from steamwright.assemblies.machine import Erector, Site
from steamwright.assemblies.valves import erect_eccentric_rod, erect_sheave, pin_through
from steamwright.parts.cylinders import covers
from steamwright.parts.fasteners import fittings
from steamwright.parts.running_gear.pins import stepped_pin
from steamwright.parts.valves import four_valves
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.frames import ALONG_SHAFT, at
from steamwright.sizing.materials import MILD_STEEL
from steamwright.sizing.stationary.rock_shafts import RockingDrive, RockShaft
from steamwright.sizing.valves.four_valves import Cam, CorlissBox, DropBox, Link, ValveBox


def close_box(site: Site, stage: str, side: str, box: ValveBox) -> None:
    """What stands still."""
    title = f"{stage} {side}"
    for end in (1, -1):
        if isinstance(box, CorlissBox):
            seat, rod = box.face(end, 1), f"{stage} valve"
            site.add(f"{stage} valve cover", covers.round_cover, box.back_cover, box.face(end, -1))
            site.fasten(box.back_cover.joint, box.face(end, -1))
        else:
            seat, rod = box.frame(end, box.top), title
            site.add(f"{title} cage", four_valves.cage, box.valve, box.frame(end, box.seat_distance))
        erect_gland_cover(site.on(seat), f"{title} bonnet", rod, box.bonnet)
        site.fasten(box.bonnet.plain.joint, seat)


def erect_link(site: Site, name: str, link: Link, bush: str = "Link bush") -> None:
    site.add(name, four_valves.link, link)
    for y in (0, link.length):
        site.sleeve(bush, link.eye.bush, at(0, y, -link.eye.width / 2))


def _erect_valve(erector: Erector, side: str, each: RockShaft) -> None:
    title, own = f"{each.stage.upper()} {side}", f"{each.stage.upper()} {each.end}-end {side}"
    shaft = erector.body(f"{side}-{each.name}", ALONG_SHAFT)
    shaft.add(f"{own} rock shaft", stepped_pin, each.shaft)
    keyway = each.shaft.keyways[1]
    turned = shaft.on(at().turned(each.turn))
    turned.add(f"{title} key", fittings.key, keyway.key, at(z=keyway.position))
    if not isinstance(each.piece, Cam):
        turned.add(f"{title} valve", four_valves.rocking_valve, each.piece)
        return
    turned.add(f"{own} cam", four_valves.cam, each.piece)
    box, spindle = each.box, each.spindle
    assert spindle and isinstance(box, DropBox)
    site = erector.body(f"{side}-{each.name}-valve", box.frame(0, 0))
    site.add(f"{title} valve", four_valves.drop_valve, box.valve)
    site.add(f"{title} valve spindle", four_valves.forked_spindle, spindle)
    site.nut(box.valve.thread, at().facing("-z"))
    fork = site.on(at(z=spindle.level).facing("+y"))
    pin_through(fork, f"{title} cam", spindle.pin, spindle.gap / 2 + spindle.jaw, f"{title} pin collar")


def erect_rocking_drive(erector: Erector, side: str, drive: RockingDrive, play: float) -> None:
    """The links lie beyond the rod's fork, in two layers by turns."""
    rod, lever, title = drive.rod, drive.lever, side.capitalize()
    erect_sheave(erector, title, drive.sheave, drive.keyway)
    erect_eccentric_rod(
        erector.body(f"{side}-rod", at(drive.x) @ ALONG_SHAFT), rod, name=f"{title} eccentric rod"
    )
    fork, layer, tip = rod.fork_gap / 2 + rod.eye.width, rod.eye.width + play, lever.tip.width / 2
    for number, link in enumerate(drive.links, 1):
        x = drive.x + fork + (number - 1) % 2 * layer + play + rod.eye.width / 2
        name = f"{drive.shafts[number].stage.upper()} valve link" if number % 2 else f"{title} coupling link"
        erect_link(erector.body(f"{side}-link{number}", at(x) @ ALONG_SHAFT), name, link)
    for number, each in enumerate(drive.shafts):
        _erect_valve(erector, side, each)
        site = erector.body(f"{side}-{each.name}", at(drive.x) @ ALONG_SHAFT)
        site.add("Valve lever", fittings.lever, lever)
        site.add("Valve lever key", fittings.key, each.shaft.keyways[0].key)
        layers, pin = 1 + (0 < number < len(drive.links)), site.on(at(y=lever.length))
        name = "Rod" if number == 0 else "Link" if layers == 1 else "Long link"
        pin_through(pin, name, rod.eye.pin, (-tip if number else -fork, fork + layers * layer + play))
        if number:
            spacer = Sleeve(
                rod.eye.pin, lever.tip.diameter, fork - tip, MILD_STEEL, bore_fit=fits.PIN_RUNNING.hole
            )
            pin.sleeve("Link pin spacer", spacer, at(z=tip))
