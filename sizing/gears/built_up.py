"""Gears of several pieces: rawhide between plates, lanterns, and mortise wheels with wooden cogs."""

import math
from dataclasses import replace

from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.fasteners.joints import Fastening, Joint, circle
from steamwright.sizing.fasteners.threads import ThreadPicker
from steamwright.sizing.gears.bodies import (
    arm_counts,
    choose_form,
    flat_arms,
    side_rib,
    size_hub,
    web_thickness,
)
from steamwright.sizing.gears.engagement import Lantern
from steamwright.sizing.gears.loads import stave_span
from steamwright.sizing.gears.stages import Member
from steamwright.sizing.gears.teeth import Cylindrical
from steamwright.sizing.gears.wheels import Cog, Gear, Holes, Mortises, SunkKey, Wheel
from steamwright.sizing.materials import GEAR_IRON, GUNMETAL, MILD_STEEL, RAWHIDE
from steamwright.sizing.terms import named
from steamwright.sizing.units import KGF_CM2, round_up

RAWHIDE_BEARING = 100 * KGF_CM2  # proposed: on a bolt


def rawhide_pinion(name: str, member: Member, teeth: Cylindrical, key: SunkKey) -> Gear:
    """Bolted between the flange of an iron hub and a loose plate, both of which end below the roots."""
    sheet, pitch, edge = member.sheet, member.pitch, teeth.width / 2
    thread = ThreadPicker(member.stage.style.threads).by_diameter(sheet, "bolt", 0.35 * pitch)
    outside = math.floor(2 * (member.room - 0.05 * pitch)) / 2
    least = key.corner + 0.3 * pitch + 1
    member.make_room(least + 2 * thread.reach + 1 - outside, "a hub and bolts inside the rawhide")
    plate = float(sheet.size("plate", 0.35 * pitch, floor=3, least=pitch / 8))
    width = teeth.width + 2 * plate
    hub = size_hub(member, key, width, outside - 2 * thread.reach + 0.2 * pitch)
    radius = math.floor(hub.radius + outside) / 2
    load = member.stage.load.force * member.radius / named("bolt_circle_radius", radius)
    most = max(int(math.pi / math.asin(min(thread.least_pitch / (2 * radius), 1))), 4)
    count = sheet.count(
        "bolts",
        load / (RAWHIDE_BEARING * thread.diameter * member.stage.load.width),
        least=4,
        most=most,
        step=2,
    )
    holes, end = Holes(count, thread.clearance_hole, radius), hub.length / 2
    flange = ((hub.radius, -end), (hub.radius, -edge - plate), (outside, -edge - plate), (outside, -edge))
    core = Wheel(GEAR_IRON, flange, None, ((hub.radius, -edge), (hub.radius, end)), key.shaft, hub.key)
    loose = Wheel(GUNMETAL, ((outside, edge),), None, ((outside, edge + plate),), 2 * hub.radius)
    hide = Wheel(RAWHIDE, (), teeth, (), 2 * hub.radius, holes=holes, cutting=member.cutting)
    plates = (f"{name} hub", replace(core, holes=holes)), (f"{name} plate", replace(loose, holes=holes))
    return Gear(
        name, hide, plates, Joint(thread, circle(radius, count, 90), width / 2, Fastening.BOLT, width / 2)
    )


def lantern(name: str, member: Member, staves: Lantern, key: SunkKey | None) -> Gear:
    """Two discs on a barrel, with the staves pressed through them."""
    sheet, pitch, stage = member.sheet, member.pitch, member.stage
    edge = round_up(stave_span(stage.style, stage.load.width, pitch), 0.1) / 2
    end = edge + float(sheet.size("disc", 0.6 * pitch, least=pitch / 4))
    outside = round(staves.radius + staves.stave / 2 + 0.22 * float(pitch), 2)
    barrel, keyed = round(member.room, 2), None
    if key:
        hub = size_hub(member, key, 2 * end, member.room + 0.2 * pitch, 1)
        barrel, keyed = hub.radius, key.fitted(2 * end)
    front = ((outside, -end), (outside, -edge), (barrel, -edge))
    back = tuple((radius, -z) for radius, z in reversed(front))
    holes = Holes(staves.count, staves.stave, staves.radius, fits.PIN_PRESSED.hole)
    spool = Wheel(
        GEAR_IRON if key else member.stuff,
        front,
        None,
        back,
        key.shaft if key else 0,
        keyed,
        holes=holes,
        cutting=member.cutting,
    )
    stave = Sleeve(
        0, staves.stave, 2 * end, member.stuff, "Press in flush", outside_fit=fits.PIN_PRESSED.shaft
    )
    return Gear(name, spool, stave=stave)


def mortise_wheel(name: str, member: Member, teeth: Cylindrical, key: SunkKey) -> Gear:
    """The arms lie to one side, and their ribs pass between the shanks of the cogs."""
    sheet, pitch, count, outer = member.sheet, member.pitch, member.count, member.room
    inner = outer - float(sheet.size("rim", 1.0 * pitch, least=0.6 * pitch, most=1.5 * pitch))
    shank = float(sheet.size("cog.shank", 0.42 * pitch, least=0.3 * pitch, most=0.5 * pitch, step=0.1))
    pin = float(sheet.size("cog.pin", 0.14 * pitch, least=0.08 * pitch, most=0.2 * pitch, step=0.1))
    tail = inner - round(3 * pin, 1)
    between = 2 * math.pi * tail / count - shank - 0.05 * float(pitch)  # the ends of two shanks
    member.make_room(max(-between * count / 2, key.corner + float(pitch) - tail), "the shanks of the cogs")
    edge = round_up(teeth.width + 0.95 * float(pitch), 0.1) / 2
    slots = Mortises(count, shank, round(0.8 * teeth.width, 1), inner, outer)
    margin = edge - slots.width / 2
    hub = size_hub(member, key, 2 * edge, tail - 0.3 * pitch)
    end, arms = hub.length / 2, None
    if choose_form(member, hub.radius, tail, "tee") == "tee" and arm_counts(count) and between > pitch / 5:
        arms = flat_arms(member, hub.radius, inner, min(between, 0.6 * margin), count)
    web = arms.thickness if arms else float(web_thickness(member, 0.6 * margin))
    if arms:
        rib = side_rib(hub, end, (inner + 0.1 * float(pitch), 0.9 * edge), web / 2 - edge)
        arms = replace(arms, rib=rib, turn=180 / count)
    front = ((hub.radius, -end), (hub.radius, -edge), (outer, -edge))
    back = ((outer, edge), (inner, edge), (inner, web - edge), (hub.radius, web - edge), (hub.radius, end))
    wheel = Wheel(GEAR_IRON, front, None, back, key.shaft, hub.key, arms, mortises=slots)
    peg = Sleeve(0, pin, round(slots.width + 0.6 * margin, 1), MILD_STEEL, "Drive in, to draw the cog down")
    return Gear(name, wheel, cog=Cog(teeth.tooth, teeth.width, slots, tail, peg, member.cutting))
