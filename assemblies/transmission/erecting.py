"""Wheels and pedestals with all that holds them. On each site Z is the shaft; for a pedestal Y is up."""

from dataclasses import replace

from steamwright.assemblies.machine import Site
from steamwright.parts.fasteners import hardware
from steamwright.parts.gears import shafts, stands
from steamwright.parts.transmission import pedestals, supports, wheels
from steamwright.sizing.fasteners.joints import Fastener
from steamwright.sizing.frames import ORIGIN, at
from steamwright.sizing.gears.pedestals import UPRIGHT
from steamwright.sizing.transmission.pedestals import Lining, Pedestal, Race, ThrustShell
from steamwright.sizing.transmission.supports import Footstep, Hanger, Support
from steamwright.sizing.transmission.wheels import CastWheel


def erect_wheel(site: Site, name: str, wheel: CastWheel) -> None:
    """With its key, which is on +Y."""
    if split := wheel.split:
        site.add(f"{name} keyed half" if wheel.key else f"{name} half", wheels.half_wheel, wheel)
        other = f"{name} plain half" if wheel.key else f"{name} half"
        site.add(other, wheels.half_wheel, replace(wheel, key=None), ORIGIN.turned(180))
        site.fasten(split.hub, UPRIGHT)
        site.fasten(split.rim, UPRIGHT)
    else:
        site.add(name, wheels.whole_wheel, wheel)
    if wheel.key:
        site.add(f"{name} key", shafts.taper_key, wheel.key)


def erect_lining(site: Site, name: str, lining: Lining) -> None:
    shell = lining.shell
    if isinstance(shell, Race):
        site.add("Outer race", supports.outer_race, shell)
    for frame in () if isinstance(shell, Race) else (ORIGIN.turned(180), ORIGIN):
        if isinstance(shell, ThrustShell):
            site.add(f"{name} shell", supports.thrust_shell, shell, frame)
        else:
            site.add(f"{name} shell", stands.shell, shell, frame)
    site.add(f"{name} cap", pedestals.cap, lining.cap)
    site.fasten(lining.cap.studs, UPRIGHT)
    site.add(f"{name} oil cup", pedestals.oil_cup, lining.cap.cup, at(y=lining.cap.crown) @ UPRIGHT)


def erect_pedestal(site: Site, name: str, pedestal: Pedestal, is_anchored: bool = True) -> None:
    """The foundation bolts hang below the sole plate, unless it is not to be anchored."""
    foot, sole = at(y=-pedestal.body.height) @ UPRIGHT, pedestal.sole
    site.add(f"{name} pedestal", pedestals.body, pedestal.body)
    erect_lining(site, name, pedestal.lining)
    site.fasten(sole.bolts, foot)
    site.add(f"{name} sole plate", pedestals.sole_plate, sole, foot)
    if is_anchored:
        site.fasten(sole.anchors, foot)
    if sole.screw:
        screw = Fastener(sole.screw, sole.nose[0] + 2 * sole.slide)
        head = foot.moved(-pedestal.body.foot[0] - screw.length, 0, sole.screw_level).facing("+x")
        site.add(f"{sole.screw.designation} x {screw.length:g} bolt", hardware.bolt, screw, head)


def erect_support(site: Site, name: str, support: Support) -> None:
    if not isinstance(support, Hanger):
        erect_pedestal(site, name, support)
        return
    site.add(f"{name} hanger", supports.hanger, support.frame)
    erect_lining(site, name, support.lining)
    site.fasten(support.frame.bolts, at(y=support.frame.drop) @ UPRIGHT.facing("-z"))


def erect_footstep(site: Site, footstep: Footstep) -> None:
    """Z is up, from the end of the pivot."""
    site.add("Footstep", supports.footstep_pot, footstep)
    site.sleeve("Footstep bush", footstep.bush)
    site.add("Footstep disc", supports.footstep_disc, footstep)
    site.sleeve(
        "Dowel", footstep.dowel, at(footstep.dowel_offset, 0, footstep.floor - footstep.dowel.length / 2)
    )
    site.fasten(footstep.bolts, at(z=footstep.pot.ends[0]))
