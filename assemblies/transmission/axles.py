"""A shaft in its bearings, with its wheels and collars."""

from steamwright.assemblies.machine import Erector, Site, slug
from steamwright.assemblies.transmission.erecting import erect_support, erect_wheel
from steamwright.parts.fasteners import fittings
from steamwright.parts.gears.shafts import taper_key
from steamwright.parts.transmission import shafts
from steamwright.parts.transmission.turning import turned_part
from steamwright.sizing.fasteners.fittings import HeadedPin
from steamwright.sizing.fasteners.joints import Fastener
from steamwright.sizing.frames import ALONG_SHAFT, END_FOR_END, ORIGIN, Frame, at
from steamwright.sizing.gears.wheels import SunkKey
from steamwright.sizing.transmission.axles import Axle, Idler, Mounted
from steamwright.sizing.transmission.shafts import SetCollar
from steamwright.sizing.transmission.wheels import CastWheel

STAND = "stand"
STANDING = Frame(x=(0, 0, 1), y=(0, 1, 0), z=(-1, 0, 0))  # the line of an upright shaft


def shaft_name(axle: Axle) -> str:
    return axle.name if axle.name in ("Shaft", "Axle") else f"{axle.name} shaft"


def body_of(axle: Axle) -> str:
    return f"{slug(axle.name)}-body"


def stand_of(axle: Axle) -> str:
    return f"{slug(axle.name)}-stand"


def erect_mounted(site: Site, mounted: Mounted) -> None:
    site, wheel = site.on(mounted.frame), mounted.wheel
    if isinstance(wheel, CastWheel):
        erect_wheel(site, mounted.name, wheel)
    else:
        site.add(mounted.name, turned_part, wheel)
        if isinstance(wheel.key, SunkKey):
            site.add(f"{mounted.name} key", taper_key, wheel.key, at(z=sum(wheel.ends) / 2))
    for name, ring in mounted.rings:
        site.add(name, turned_part, ring)
    if mounted.bush:
        site.sleeve(f"{mounted.name} bush", mounted.bush, at(z=-mounted.bush.length / 2))


def erect_collar(site: Site, collar: SetCollar) -> None:
    screw, point = Fastener(collar.screw, collar.screw_length), at(collar.bore / 2, 0, collar.width / 2)
    site.add(f"{collar.bore:g} mm set collar", shafts.set_collar, collar)
    site.add(
        f"{collar.screw.designation} x {screw.length:g} set screw",
        shafts.set_screw,
        screw,
        point.facing("+x"),
    )


def erect_pin(site: Site, name: str, idler: Idler, span: float) -> None:
    """Through cheeks that measure `span` over all, with its middle at z = 0."""
    pin = HeadedPin(idler.pin, span + idler.collar.width + 2)
    site.add(f"{name} pin", fittings.headed_pin, pin, at(z=-span / 2))
    erect_collar(site.on(at(z=span / 2)), idler.collar)


def erect_axle(erector: Erector, axle: Axle, is_moving: bool = True) -> Site:
    """Returns the site that turns. The body's own frame is the line, unless no motion places it."""
    site = erector.body(body_of(axle), (ORIGIN if is_moving else axle.line) @ ALONG_SHAFT)
    for mounted in axle.wheels:
        erect_mounted(site, mounted)
    site.add(shaft_name(axle), shafts.shaft, axle.shaft)
    for level in axle.collars:
        assert axle.collar
        erect_collar(site.on(at(z=level)), axle.collar)
    about = END_FOR_END if axle.is_turned_about else ORIGIN
    for name, support, level in axle.supports:
        erect_support(
            erector.body(stand_of(axle), axle.line @ ALONG_SHAFT.moved(z=level) @ about), name, support
        )
    return site
