"""Gears on their shafts and stand, and how they turn."""

from steamwright.assemblies.gears.drawings import arrangements, body_of
from steamwright.assemblies.machine import Erector, Machine, Motion, Site, turning
from steamwright.parts.gears import racks, shafts, stands, wheels
from steamwright.parts.gears.wheel_drawing import hole_centres
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, at
from steamwright.sizing.gears.pedestals import UPRIGHT
from steamwright.sizing.gears.stands import Axle, Gearing
from steamwright.sizing.gears.wheels import Gear
from steamwright.sizing.linkage import Body, Fixed, Linkage


def _erect_gear(site: Site, gear: Gear) -> None:
    site.add(gear.name, wheels.gear, gear.wheel)
    for name, plate in gear.plates:
        site.add(name, wheels.gear, plate)
    if gear.bolts:
        site.fasten(gear.bolts)
    if gear.stave and gear.wheel.holes:
        for x, y in hole_centres(gear.wheel.holes):
            site.sleeve(f"{gear.name} stave", gear.stave, at(x, y, -gear.stave.length / 2))
    if cog := gear.cog:
        for index in range(cog.tooth.count):
            frame = ORIGIN.turned(360 * index / cog.tooth.count)
            site.add("Cog", racks.cog, cog, frame)
            site.sleeve("Cog pin", cog.pin, frame.moved(0, cog.pin_level, -cog.pin.length / 2))
    if key := gear.keyed.key:
        site.add(f"{gear.name} key", shafts.taper_key, key, at(z=sum(gear.keyed.hub) / 2))


def _erect_bearings(stand: Site, axle: Axle) -> None:
    bearing, standard = axle.bearing, axle.place.standard
    for level in axle.place.bearings:
        site = stand.on(axle.place.line @ ALONG_SHAFT.moved(z=level))
        site.add(f"{axle.name} standard", stands.standard, standard)
        site.fasten(standard.bolts, at(y=-standard.height) @ UPRIGHT)
        for turn in (180, 0):
            site.add(f"{axle.name} shell", stands.shell, bearing.shell, ORIGIN.turned(turn))
        site.add(f"{axle.name} cap", stands.cap, bearing.cap)
        site.fasten(standard.studs, UPRIGHT)


def _linkages(gearing: Gearing, share: float) -> list[tuple[str, Linkage]]:
    """For a motion that covers some share of a turn of the input shaft."""
    linkages = [
        turning(body_of(axle), rate=share * axle.rate, line=axle.place.line) for axle in gearing.axles
    ]
    if slide := gearing.slide:
        linkages.append(("", Linkage({"axis": Fixed(0j)}, {"rack": Body("axis")}, feed=share * slide.feed)))
    return linkages


def _motions(gearing: Gearing) -> list[Motion]:
    """Even steps of a revolution may all find the teeth alike, so each pair is also led through one pitch."""
    motions = [Motion("revolution", "running", _linkages(gearing, 1))]
    for number, (stage, axle) in enumerate(zip(gearing.stages, gearing.axles, strict=False), 1):
        share = 1 / (stage.load.teeth[0] * abs(axle.rate))
        name, label = ("", "") if len(gearing.stages) == 1 else (f"stage{number}.", f" of stage {number}")
        if share != 1:
            motions.append(
                Motion(f"{name}engagement", f"through one tooth{label}", _linkages(gearing, share), 0)
            )
    return motions


def assemble(gearing: Gearing) -> Machine:
    erector = Erector()
    for axle in gearing.axles:
        site = erector.body(body_of(axle), ALONG_SHAFT.turned(axle.phase))
        for gear, level in zip(axle.gears, axle.place.levels, strict=True):
            _erect_gear(site.on(at(z=level)), gear)
        if axle.shaft:
            site.add(f"{axle.name} shaft", shafts.gear_shaft, axle.shaft)
    stand = erector.body("stand")
    if slide := gearing.slide:
        erector.body("rack").add("Rack", racks.rack, slide.rack, slide.frame)
        stand.add("Rack guide", racks.guide, slide.guide, slide.guide_frame)
        stand.fasten(slide.guide.studs, slide.guide_frame.moved(z=-slide.guide.base))
    stand.add("Bed", stands.bed, gearing.bed, gearing.bed_frame)
    for axle in gearing.axles:
        _erect_bearings(stand, axle)
    return erector.machine(*_motions(gearing), arrangements=arrangements(gearing))
