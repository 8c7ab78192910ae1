"""The condensing plant as a machine of its own, in the world's coordinates."""

from steamwright.assemblies.composing import as_group
from steamwright.assemblies.condenser.condenser import erect_condenser
from steamwright.assemblies.cylinders import guide_spindle
from steamwright.assemblies.machine import Erector, Machine, Motion, Site
from steamwright.assemblies.running_gear import erect_crank
from steamwright.assemblies.stationary.lines import anchor, anchor_pedestal
from steamwright.assemblies.stationary.rock_shafts import erect_link
from steamwright.assemblies.valves import pin_through
from steamwright.parts.cylinders.conduits import conduit
from steamwright.parts.cylinders.covers import round_cover
from steamwright.parts.fasteners import fittings
from steamwright.parts.pumps import levers, pumps, vessels
from steamwright.parts.running_gear.pins import stepped_pin
from steamwright.parts.transmission.turning import turned_part
from steamwright.parts.valves.four_valves import forked_spindle
from steamwright.sizing.cylinders.covers import RoundCover
from steamwright.sizing.cylinders.pipes import Conduit
from steamwright.sizing.frames import ALONG_SHAFT, END_FOR_END, ORIGIN, at
from steamwright.sizing.pumps.plant import DiscValve, JetCondenser, Plant, WorkedPump

PLANT = "plant-"


def erect_conduit(site: Site, name: str, pipe: Conduit) -> None:
    site.add(name, conduit, pipe)
    for flange, face in pipe.ends:
        site.fasten(flange.joint, face)


def _close(seat: Site, name: str, cover: RoundCover) -> None:
    seat.add(name, round_cover, cover)
    seat.fasten(cover.joint)


def _erect_valve(seat: Site, title: str, which: str, valve: DiscValve) -> None:
    seat.add(f"{title} {which} grid", pumps.valve_grid, valve)
    seat.sleeve(f"{title} valve disc", valve.disc)
    seat.add(f"{title} valve guard", turned_part, valve.guard, at(z=valve.disc_thickness))
    seat.fasten(valve.joint)


def _erect_pump(erector: Erector, each: WorkedPump, title: str) -> None:
    site, body, rod = erector.body(each.name, each.place), each.pump.body, each.pump.rod
    site.add(f"{title} body", pumps.pump_body, body)
    _close(site.on(body.rear.face), f"{title} cover", body.rear_cover)
    guide_spindle(site.on(body.gland), f"{title} rod", body.guide)
    for end in pumps.ENDS:
        _close(site.on(body.upright(end, body.top)), f"{title} valve cover", body.cover)
        for which, valve, level in zip(("suction", "delivery"), body.valves, body.seats, strict=True):
            _erect_valve(site.on(body.upright(end, level)), title, which, valve)
        anchor(erector, body.bolts, each.place @ body.upright(end, body.sole))
    x, half = each.place.origin[0], rod.gap / 2 + rod.jaw
    site = erector.body(f"{each.name}-piston", at(x))
    pin_through(site.on(ALONG_SHAFT), f"{title} rod", rod.pin, half, f"{title} pin collar")
    site = site.on(at(y=rod.level).facing("-y").turned(90))
    site.add(f"{title} rod", forked_spindle, rod)
    site.add(f"{title} piston", turned_part, each.pump.piston)
    site.nut(rod.thread, ORIGIN.facing("-z"))
    erect_link(
        erector.body(f"{each.name}-link", at(x) @ ALONG_SHAFT),
        f"{title} link",
        each.link,
        f"{title} link bush",
    )


def _erect_lever(erector: Erector, each: WorkedPump, title: str) -> None:
    site, plate = erector.body("rock-shaft", at(each.place.origin[0]) @ ALONG_SHAFT), each.plate
    name, half = "Bell crank" if len(plate.arms) > 1 else f"{title} lever", plate.key.length / 2
    site.add(f"{name} key", fittings.key, plate.key)
    for side in (1, -1):
        site.add(f"{name} plate", levers.lever_plate, plate, at(z=side * (half - plate.thickness / 2)))
    for (angle, length, _, pin), what in zip(plate.arms, (title, "Pump drive"), strict=False):
        tip = site.on(ORIGIN.turned(angle).moved(y=length))
        pin_through(tip, f"{what} lever", pin, half, f"{what} pin collar")


def _erect_vessel(erector: Erector, plant: Plant, vessel: JetCondenser) -> None:
    site = erector.body("condenser", plant.condenser_place)
    site.add("Jet condenser", vessels.jet_condenser, vessel)
    site.add("Spray pipe", vessels.spray_pipe, vessel.spray, vessel.injection.face)
    _close(site.on(at(z=vessel.height)), "Condenser cover", vessel.cover)
    anchor(erector, vessel.bolts, plant.condenser_place.moved(z=-vessel.wall))


def assemble_plant(plant: Plant) -> Machine:
    erector, in_plane = Erector(), at(plant.plane) @ ALONG_SHAFT
    if plant.crank:
        erect_crank(
            erector.body("crank", in_plane @ END_FOR_END), "Pump crank", *plant.crank, "Pump crank pin"
        )
    link = erector.body("link", in_plane)
    erect_link(link, "Pump drive link", plant.link, "Pump drive link bush")
    if plant.collar:
        link.sleeve("Crank pin collar", plant.collar, at(z=plant.link.eye.width / 2 + plant.play))
    erector.body("rock-shaft", ALONG_SHAFT).add("Pump rock shaft", stepped_pin, plant.shaft)
    for x in plant.pedestals:
        anchor_pedestal(erector, "pedestals", "Rock shaft", plant.pedestal, at(x, *plant.pivot) @ ALONG_SHAFT)
    for each in plant.pumps:
        title = each.name.replace("cold_", "cold-").replace("_", " ").capitalize()
        _erect_pump(erector, each, title)
        _erect_lever(erector, each, title)
    if isinstance(plant.condenser, JetCondenser):
        _erect_vessel(erector, plant, plant.condenser)
    else:
        erect_condenser(erector.body("condenser", plant.condenser_place), plant.condenser)
    for name, pipe in plant.pipes.items():
        erect_conduit(erector.body("pipes"), name, pipe)
    return as_group(erector.machine(Motion("revolution", "running", [("", plant.linkage)])), PLANT)
