"""Sizing the feed pump with its eccentric."""

from dataclasses import replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.locomotive.duty import Duty
from steamwright.sizing.locomotive.fittings import Pump, PumpDrive, Ram
from steamwright.sizing.locomotive.formulas import ratios
from steamwright.sizing.locomotive.formulas.ratios import RATIOS
from steamwright.sizing.marine.barrels import studded_joint
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.formulas import strength
from steamwright.sizing.marine.gear import size_sheaves, size_strap
from steamwright.sizing.marine.pipes import pipe_flange
from steamwright.sizing.terms import named, root
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.eccentrics import EccentricRod
from steamwright.sizing.valves.spindles import Eye


def size_pump(
    sheet: Calculation, duty: Duty, basis: Basis, axle: float, bolt: Thread, web: float
) -> PumpDrive:
    """Of the book's short stroke, and driven by an eccentric."""
    own = sheet.under("pump")
    basis, pressure = replace(basis, sheet=own), basis.stages[0].wall_pressure
    stroke = own.size("stroke", 120, RATIOS, least=80, most=140)
    ram = own.size("ram", ratios.plunger.of(duty.surface) * root(120 / stroke), RATIOS, least=50, most=260)
    valve = own.size("valve", sheet.rule(ratios.pump_valve, duty.surface), least=25, most=0.6 * ram)
    force = own.result("force", sheet.rule(strength.piston_force, ram, pressure))
    pin = own.size(
        "pin",
        root(force / named("pressure", 10, "MPa", "10 MPa, proposed")),
        floor=20,
        least=16,
        most=0.4 * ram,
    )
    strap = size_strap(basis, force, axle, stroke / 2, pin)
    sheave = size_sheaves(basis, strap, axle, {"": stroke / 2})[""]
    eye, wall = Eye(pin, round_up(0.7 * pin)), round_up(ram / 16 + 6)
    head = Eye(pin, round_up(1.2 * pin))
    rod = EccentricRod(
        strap,
        0,
        round_up(0.5 * strap.width),
        round_up(1.1 * pin),
        eye,
        head.width + 2,
        round_up(eye.radius + 0.6 * pin + 6),
        0,
    )
    length = round_up(
        max(strap.pad_level + strap.rod_joint.top + rod.fork_depth + 2.5 * rod.bridge, 3.5 * stroke), 10
    )

    stud = basis.threads.near(ram / 16 + 8)
    box = StuffingBox(
        ram,
        round_up(1.12 * ram + 14),
        round_up(0.4 * ram + 25),
        round_up(0.2 * ram + 15),
        round_up(0.2 * ram + 5),
        stud,
        2,
        wall,
    )
    flange = pipe_flange(basis, "suction", valve, pressure, wall)
    opening = round_up(2.05 * valve) / 2
    cover = studded_joint(
        own.under("cover"),
        flange.joint.thread,
        opening,
        opening + wall / 2 + flange.joint.thread.diameter,
        pressure,
        7,
        wall,
    )
    pump, neck = Pump(box, stroke, valve, wall, bolt, web, cover, flange), round_up(eye.radius + 12)
    mouth = length + stroke / 2 + neck + box.joint.top + 5
    plunger = Ram(ram, head, neck, mouth + box.length + 8 - (length - stroke / 2))
    return PumpDrive(pump, plunger, sheave, replace(rod, length=length), mouth)
