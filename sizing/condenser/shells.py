"""The shell, with its flanges, branches, baffle and feet."""

import math
from dataclasses import replace

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.condenser import formulas
from steamwright.sizing.condenser.flanges import bolt_circle, size_flange
from steamwright.sizing.condenser.records import Baffle, Feet, Nozzle, Plug, Rim, Shell
from steamwright.sizing.condenser.tubes import Nest
from steamwright.sizing.condenser.walls import METALS
from steamwright.sizing.condenser.wishes import Construction, ShellMaterial
from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.fasteners.joints import Fastening, Joint
from steamwright.sizing.fasteners.threads import ThreadPicker
from steamwright.sizing.frames import at
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import largest, named, smallest
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import KGF_CM2, round_up

# All proposed.
COLLAPSE_SAFETY = 3
WIDE_BAFFLE = 150  # mm, from which it hangs on four screws


def inlet_bore(sheet: Calculation, steam: float, exhaust: Flange | None) -> float:
    if exhaust:
        return sheet.result("inlet.bore", exhaust.bore, unit="mm", note="that of the engine's exhaust")
    speed = sheet.choose("inlet.steam_speed", (110, 150), PROPOSED, "m/s")
    return sheet.size("inlet.bore", sheet.rule(formulas.exhaust_bore, steam, speed), floor=16, least=10)


def shell_wall(sheet: Calculation, shell: ShellMaterial, nest: Nest) -> float:
    metal = METALS[shell]
    modulus = named("modulus", metal.modulus * KGF_CM2, "MPa", "Bodenmüller, Table XVIII")
    of_unit_wall = formulas.share_of_collapse(1, nest.bore, nest.length, metal.modulus)
    stiff = named("stiff_wall", (COLLAPSE_SAFETY * of_unit_wall) ** 0.4, note="that does not buckle")
    rule, source = metal.wall(nest.bore)
    wall = sheet.size("shell.wall", rule, source, floor=stiff, least=1, most=2 * max(rule, stiff))
    share = sheet.rule(formulas.share_of_collapse, wall, nest.bore, nest.length, modulus)
    sheet.check("shell.collapse", share, 1 / COLLAPSE_SAFETY, "")
    return wall


def size_rim(sheet: Calculation, threads: ThreadPicker, bore: float, wall: float, box_wall: float) -> Rim:
    sheet, stouter = sheet.under("flange"), largest(wall, box_wall)
    rule = smallest(bore / 150 + 9, bore / 45 + 3)
    bolt = threads.by_diameter(sheet, "bolt", rule, most=1.4 * rule)
    diameter, count = bolt_circle(sheet, bolt, bore + 2 * stouter)
    rule = largest(1.3 * stouter, 1.25 * bolt.diameter)
    thickness = sheet.size("thickness", rule, least=bolt.diameter, most=1.5 * rule)
    return Rim(bore, bolt, count, diameter, thickness)


def branch_wall(sheet: Calculation, bore: float, wall: float) -> float:
    return sheet.size("wall", smallest(wall, bore / 8 + 3), most=1.5 * wall)


def _nozzle(sheet: Calculation, flange: Flange, wall: float, outside: float, side: str) -> Nozzle:
    """It stands far enough out for the nuts behind its flange."""
    joint, towards = flange.joint, at().facing(side)
    behind = flange.cast_thickness if joint.fastening is Fastening.STUD else joint.grip + joint.thread.stack
    rule = outside + named("flange_and_nut", behind) + joint.thread.diameter
    return Nozzle(
        towards.moved(z=sheet.size("height", rule, least=rule, most=2 * rule, step=1)), flange, wall
    )


def _branch(
    sheet: Calculation,
    threads: ThreadPicker,
    bore: float,
    shell: tuple[float, float],
    side: str,
    fastening: Fastening = Fastening.BOLT,
) -> Nozzle:
    radius, wall = shell
    own = branch_wall(sheet, bore, wall)
    return _nozzle(sheet, size_flange(sheet, threads, bore, own, fastening), own, radius + wall, side)


def _inlet(
    sheet: Calculation, threads: ThreadPicker, exhaust: Flange | None, shell: tuple[float, float]
) -> Nozzle:
    if not exhaust:
        return _branch(sheet, threads, sheet.term("bore"), shell, "+y")
    (radius, wall), joint = shell, exhaust.joint
    # The engine's studs stand close round a copper pipe, so here too they are studs, clear of the wall.
    room = named("room_inside_studs", joint.radius - exhaust.bore / 2)
    own = sheet.size("wall", smallest(wall, exhaust.bore / 8 + 3), most=room)
    return _nozzle(
        sheet, replace(exhaust, joint=replace(joint, fastening=Fastening.STUD)), own, radius + wall, "+y"
    )


def _baffle(sheet: Calculation, nest: Nest) -> Baffle:
    screw, bore = nest.baffle_screw, sheet.term("inlet.bore")
    level = nest.bore / 2 - nest.baffle_drop
    chord = 2 * math.sqrt((nest.bore / 2 - 1) ** 2 - level**2)
    width = sheet.size("baffle.width", bore, least=max(0.7 * bore, 2 * screw.reach), most=chord)
    along = round_up(bore / 2 + 1.1 * screw.diameter + 3, 1)
    across = (-round(bore / 4), round(bore / 4)) if bore >= WIDE_BAFFLE else (0,)
    points = tuple((float(x), side * along) for x in across for side in (1, -1))
    joint = Joint(screw, points, nest.baffle_thickness, Fastening.SCREW)
    return Baffle(level, width, 2 * (along + screw.reach), joint)


def _feet(
    sheet: Calculation, threads: ThreadPicker, nest: Nest, rim: Rim, wall: float, lowest: float
) -> Feet:
    sheet = sheet.under("foot")
    bolt = threads.by_diameter(
        sheet, "bolt", rim.bolt.diameter + nest.bore / 300, most=1.7 * rim.bolt.diameter
    )
    web = sheet.size("web", largest(wall, 0.7 * bolt.diameter), most=2 * (wall + bolt.diameter))
    thickness = sheet.size("thickness", 1.5 * web, most=3 * web)
    width = sheet.size("width", 0.75 * nest.bore, least=6 * measure(bolt, "reach"), most=0.95 * nest.bore)
    under_nuts = nest.bore / 2 + wall + thickness + measure(bolt, "stack")
    rule = largest(named("lowest_flange", lowest) + bolt.diameter, under_nuts)
    sole = sheet.size("height", rule, least=rule, most=2 * rule)
    return Feet(0, sole, width, web, thickness, bolt)


def size_shell(
    sheet: Calculation, threads: ThreadPicker, made: Construction, nest: Nest, rim: Rim, wall: float
) -> Shell:
    bore, metal, barrel = nest.bore, METALS[made.shell], (nest.bore / 2, wall)
    inlet = _inlet(sheet.under("inlet"), threads, made.exhaust, barrel)
    rule = made.drain or 0.3 * sheet.term("inlet.bore")
    drain = sheet.size("suction.bore", rule, floor=10, least=6, most=bore / 4)
    suction = _branch(sheet.under("suction"), threads, drain, barrel, "-y")
    opening = sheet.size("sight_hole.bore", smallest(bore / 4, 300), least=20, most=0.35 * bore)
    sight = _branch(sheet.under("sight_hole"), threads, opening, barrel, "+x", Fastening.STUD)
    if (plates := int(sheet.term("support_plates"))) % 2:  # one stands in the middle
        aside = min(nest.length / (plates + 1) / 2, opening)
        sight = replace(sight, face=at(z=round(aside)) @ sight.face)
    thread = threads.by_diameter(sheet, "gauge.thread", smallest(bore / 25, 19), most=bore / 12)
    gauge = Plug.on_barrel(thread, bore, wall)
    feet = _feet(sheet, threads, nest, rim, wall, max(rim.diameter / 2, -suction.face.origin[1]))

    # Along the shell everything keeps clear of the nuts behind its flanges.
    free = nest.length - 2 * (rim.thickness + rim.bolt.stack + rim.bolt.diameter)
    closest = 2 * suction.flange.radius + feet.length + 2
    baffle = _baffle(sheet, nest)
    needed = max(
        closest + feet.length,
        2 * inlet.flange.radius,
        baffle.length,
        2 * (sight.face.origin[2] + sight.flange.radius),
    )
    if needed > free:
        cause = f"{show(nest.length, 'mm')} leaves no room for the shell's branches and feet"
        sheet.refuse(
            "tube.length", cause, f"Pin it at {round_up(nest.length + needed - free, 10):g} mm or more"
        )
    spacing = sheet.size("foot.spacing", 0.6 * nest.length, least=closest, most=free - feet.length)
    feet, air = replace(feet, spacing=spacing), None
    if made.air:
        opening = sheet.size("air.bore", made.air, floor=10, least=6, most=bore / 4)
        air = _branch(sheet.under("air"), threads, opening, barrel, "-x")
        # As far from the steam inlet as it can be.
        air = replace(air, face=at(z=-math.floor(free / 2 - air.flange.radius)) @ air.face)
    sizes = nest.length, wall, metal.material, metal.is_cast
    return Shell(rim, *sizes, inlet, suction, sight, gauge, baffle, feet, air)
