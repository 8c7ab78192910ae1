"""A hoist: its drum or chain wheel in two pedestals, the rope or chain, and the hook."""

from dataclasses import replace

import numpy as np

from steamwright.assemblies.machine import (
    Arrangement,
    Erector,
    Machine,
    Motion,
    Site,
    general_arrangement,
    sub_assembly,
    turning,
)
from steamwright.assemblies.transmission.axles import (
    body_of,
    erect_axle,
    erect_collar,
    erect_mounted,
    erect_pin,
)
from steamwright.parts.drawing import Drawing
from steamwright.parts.gears.shafts import taper_key
from steamwright.parts.hoisting import chains, drums, hooks
from steamwright.parts.transmission import bands
from steamwright.sizing.frames import ALONG_SHAFT, END_FOR_END, ORIGIN, Frame, at
from steamwright.sizing.gears.wheels import SunkKey
from steamwright.sizing.hoisting.hoist import PLAY, Hoist
from steamwright.sizing.hoisting.hooks import Block, Hook, ferrule_of, washer_of
from steamwright.sizing.hoisting.lines import GallLink, Link, Rope
from steamwright.sizing.hoisting.reeving import Reeving
from steamwright.sizing.hoisting.wheels import ChainJoint, ChainRun, Drum
from steamwright.sizing.linkage import Body, Joint, Linkage

HOOK, LINE = "hook-body", "line"


def _erect_hook(site: Site, hook: Hook) -> None:
    """Under something whose underside is z = 0."""
    washer = washer_of(hook.thread)
    site.add("Hook", hooks.hook, hook, at(z=-hook.collar[1] - PLAY))
    site.sleeve("Hook washer", washer, at(z=hook.grip - PLAY - washer.length))
    site.nut(hook.thread, at(z=hook.grip - PLAY))


def _erect_block(site: Site, block: Block, hook: Hook) -> None:
    """From the middle of its sheave."""
    cheek, half, along = block.cheek, block.sheave.width / 2, site.on(ALONG_SHAFT)
    erect_mounted(along, block.sheave.mounted)
    erect_pin(along, "Sheave", block.sheave, 2 * (half + cheek.thickness))
    for side in (ORIGIN, END_FOR_END):
        along.add("Cheek", hooks.cheek, cheek, side.moved(z=half + cheek.thickness / 2))
        erect_collar(along.on(side.moved(0, -cheek.length, half + cheek.thickness)), block.collar)
    site.add("Crosshead", hooks.crosshead, block.crosshead, at(z=-cheek.length))
    _erect_hook(site.on(at(z=-cheek.length - block.crosshead.height / 2).turned(90)), hook)


def _erect_swivel(site: Site, hoist: Hoist) -> Site:
    """From the line's end, which comes from +Z. Returns the site of the swivel's underside."""
    swivel, line = hoist.swivel, hoist.line
    if isinstance(line, Rope):
        site.sleeve("Ferrule", ferrule_of(line))
        drop = swivel.window - ferrule_of(line).length
    else:
        drop = swivel.eye - swivel.side / 2 * isinstance(line, Link)
    site = site.on(at(z=-drop))
    site.add("Swivel", hooks.swivel, swivel)
    return site


def _on_drum(erector: Erector, hoist: Hoist, drum: Drum, reeving: Reeving) -> Machine:
    """It stands still: a line that winds on to a drum changes its shape, and parts are rigid."""
    site, line = erect_axle(erector, hoist.axle, False), erector.body(LINE)
    site.add("Drum", drums.drum, drum)
    for side in (-1, 1):
        site.add("Drum key", taper_key, drum.key, at(z=side * drum.key_level))
    anchor, place = drum.anchor, at(*drum.anchor_at, -drum.half_length)
    site.add("Anchor pin", drums.anchor, anchor, place)
    site.nut(anchor.thread, place.moved(z=-anchor.flange).facing("-z"))
    if isinstance(hoist.line, Rope) and hoist.rope:
        line.add("Rope", bands.band, hoist.rope)
        site.sleeve(
            "Ferrule", ferrule_of(hoist.line), place.moved(anchor.diameter / 2, 0, anchor.level).facing("+x")
        )
    for frame in reeving.links:
        assert isinstance(hoist.line, Link)
        line.add("Chain link", chains.link, hoist.line, frame)
    low = erector.body(HOOK, at(*reeving.low))
    if hoist.block and hoist.dead_end_bolt and reeving.dead_end:
        _erect_block(low, hoist.block, hoist.hook)
        _erect_swivel(line.on(at(*reeving.dead_end).facing("-z")), hoist).fasten(hoist.dead_end_bolt)
    else:
        _erect_hook(_erect_swivel(low, hoist), hoist.hook)
    return erector.machine(arrangements=_arrangements(hoist, reeving.low[:2]))


def _on_wheel(erector: Erector, hoist: Hoist, run: ChainRun) -> Machine:
    site, wheel, link = erect_axle(erector, hoist.axle), run.wheel, run.wheel.link
    if isinstance(link, Link):
        site.add("Pocket wheel", chains.pocket_wheel, wheel)
    else:
        site.add("Sprocket", chains.sprocket, wheel)
    assert isinstance(wheel.body.key, SunkKey)
    site.add("Wheel key", taper_key, wheel.body.key)
    joints: dict[str, Joint] = {str(index): ChainJoint(run, index) for index in range(run.links + 1)}
    bodies = {HOOK: Body("0")}
    for index, chord in enumerate(run.chords):
        bodies[name := f"link-{index + 1}"] = Body(str(index), str(index + 1))
        if isinstance(link, GallLink):
            piece = replace(link, is_outer=bool(index % 2))
            erector.body(name).add("Outer link" if index % 2 else "Inner link", chains.gall_link, piece)
        else:
            erector.body(name).add(
                "Chain link", chains.link, link, at(z=chord / 2).turned(0 if index % 2 else 90)
            )
    end: Frame = at(z=-link.diameter / 2) if isinstance(link, Link) else ORIGIN
    _erect_hook(_erect_swivel(erector.body(HOOK, end), hoist), hoist.hook)
    motion = Motion(
        "revolution",
        "hoisting",
        [turning(body_of(hoist.axle)), ("", Linkage(joints, bodies, rate=ChainJoint.RATE))],
    )
    return erector.machine(
        motion, arrangements=_arrangements(hoist, (0, float(run.joints(np.zeros(1))[0, 0].real)))
    )


def _arrangements(hoist: Hoist, hook: tuple[float, ...]) -> list[Arrangement]:
    whole, levels = Drawing(), [level for *_, level in hoist.axle.supports]
    front, side = whole.view("-y", hidden=False), whole.section("+x", hook[0])
    for level in levels:
        front.centre_line("x", level)
    front.centre_line("z")
    front.length("x", levels[0], levels[1])
    side.centre_line("y")
    side.centre_line("y", hook[1])
    side.length("y", 0, hook[1], label="to the hook")
    whole.note(hoist.note)
    whole.note("It has no brake, and must be driven through gear that holds the load")
    if hoist.block:
        whole.note("The bolt of the dead end goes through a beam overhead")
    below = Drawing()
    below.section("-y", hook[1]).centre_line("x", hook[0])
    below.view("+x", hidden=False).centre_line("y", hook[1])
    below.note("The hook must turn freely under its load. Grease its washer")
    return [general_arrangement(whole), sub_assembly("Hook", below, HOOK)]


def assemble(hoist: Hoist) -> Machine:
    if hoist.drum and hoist.reeving:
        return _on_drum(Erector(), hoist, hoist.drum, hoist.reeving)
    assert hoist.run
    return _on_wheel(Erector(), hoist, hoist.run)
