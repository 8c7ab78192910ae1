"""Chapters IV and VI.2o: the proportions, pins and shafts of a radial gear, before its lengths are known."""

import math
from dataclasses import dataclass, replace

from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.formulas import strength
from steamwright.sizing.marine.framing import Framing, pillar_pad
from steamwright.sizing.marine.gear import GearParts
from steamwright.sizing.marine.ports import Ports
from steamwright.sizing.marine.stages import Stage
from steamwright.sizing.running_gear.crankshafts import Throw
from steamwright.sizing.running_gear.rods import ConnectingRod, Crosshead, Socket
from steamwright.sizing.structure.bedplates import MainBearing
from steamwright.sizing.terms import largest, named, smallest
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.pieces import Stock, hub_diameter
from steamwright.sizing.valves.radial_gears import (
    BROWN_SHARE,
    GEARS,
    JOY_SHARE,
    LIFTING_POINT,
    WEIGH_SHAFT_SWING,
    GearType,
    Surroundings,
)
from steamwright.sizing.valves.refinement import Wish
from steamwright.sizing.valves.sketch import Layers
from steamwright.sizing.valves.spindles import Eye

JOY_POINT = 0.4  # proposed: of the connecting rod, from the crosshead to the stud
HEUSINGER_LAP_ARM = 0.17  # proposed, in combination levers
LINK_SWING = 0.38  # proposed: the sine of the greatest angle through which Heusinger's link rocks
LONGEST_LAP_ARM = 0.4  # proposed: of the distance from the driven end to the valve's pin


@dataclass(frozen=True)
class FirstOrder:
    """One stage's gear by the book's formula, ξ = across·(n/m)·cos ω + along·((m + n)/m)·tan φ·sin ω."""

    stage: Stage
    wish: Wish
    force: float
    travel: float  # to each side
    lap_share: float  # n/m
    ratio: float
    quadrature: float  # what the guide or link must add at the lever's fulcrum
    along: float


@dataclass(frozen=True)
class RadialBrief:
    gear: GearType
    site: Surroundings
    stock: Stock  # still without the rocking shaft and the lever's depth
    stages: tuple[FirstOrder, ...]
    plane: float  # of the gear, from the cylinder's axis
    least_lever: float
    behind_frame: float
    bearing: MainBearing
    bearing_end: float
    crankshaft: float

    @property
    def least_axis(self) -> float:
        return self.plane + self.stock.layers.outer

    @property
    def half_width(self) -> float:
        """Of what lies beyond the spindle."""
        layers = self.stock.layers
        return max(layers.collar_side, layers.standard + self.stock.foot_half_width - layers.outer)


def _first_order(
    gear: GearType, stages: tuple[Stage, ...], ports: dict[str, Ports], across: float, along: float
) -> tuple[FirstOrder, ...]:
    least_advance = min(math.tan(math.radians(stage.advance)) for stage in stages)
    share = min(math.tan(math.radians(gear.tilt)) * least_advance * along / across, LONGEST_LAP_ARM)
    found = []
    for stage in stages:
        own, advance = ports[stage.name], math.radians(stage.advance)
        # The rocking shaft reverses the motion, so the book's sides change places.
        side = gear.lap_side or (-1 if stage.flat_valve else 1)
        lap_share = side * (share / (1 - side * share) if gear.tilt else HEUSINGER_LAP_ARM)
        wish = Wish(float(own.eccentricity) * math.sin(advance), float(stage.cutoff), own.head, own.crank)
        at_valve_pin = abs(lap_share) * across
        quadrature = at_valve_pin / math.tan(advance) / (1 + lap_share)
        sizes = float(own.force), float(own.eccentricity), lap_share, wish.lap_and_lead / at_valve_pin
        found.append(FirstOrder(stage, wish, *sizes, quadrature, along))
    return tuple(found)


def _layers(basis: Basis, gear: GearType, stages: tuple[FirstOrder, ...], spindle: float) -> Layers:
    sheet = basis.sheet.under("radial_gear")
    force = sheet.value(
        "pin.force",
        largest(
            *(
                named(f"{each.stage.name}.force", each.force, "N", "on its spindle")
                * named(f"{each.stage.name}.leverage", max(each.ratio * max(1 + each.lap_share, 1), 1), "")
                for each in stages
            )
        ),
        unit="N",
        note="on the pin that the levers load most",
    )
    pressure = basis.allow("radial_gear.pin.allowed_pressure", "die")
    rule = sheet.rule(strength.bearing_width, force, 1, pressure, 1)
    pin = sheet.size("pin.diameter", rule, floor=max(6, 0.6 * spindle), least=5)
    basis.check("radial_gear.pin.pressure", "die", sheet.rule(strength.bearing_pressure, force, 1, pin, pin))
    return Layers(Eye(float(pin), float(pin)), float(basis.play), gear.has_swing_link)


def _rod_socket(basis: Basis, rod: ConnectingRod, throw: Throw, bearing: MainBearing) -> Socket:
    """Joy's stud: at the bottom centre it must still pass over the crank's web and the main bearing."""
    boss = math.floor(0.92 * rod.fork.width)
    lowest = throw.radius + max(bearing.top, throw.web_width / 2) + 0.7 * boss + basis.room
    highest = rod.length - rod.fork.end.half_height - boss / 2 - 1
    rule = smallest(largest((1 - JOY_POINT) * rod.length, named("over_bearing", float(lowest))), highest - 1)
    level = basis.sheet.size(
        "radial_gear.stud_level",
        rule,
        least=min(lowest, highest - 1),
        most=highest,
        step=1,
        note="on the connecting rod, from the crank pin",
    )
    bore = round_up(0.62 * boss)
    depth = round_up(1.2 * bore)
    return Socket(
        bore, depth, round_up(rod.fork.inner_radius + max(depth, rod.fork.end.width) + 3), level, boss
    )


def radial_brief(
    basis: Basis,
    parts: GearParts,
    ports: dict[str, Ports],
    head: Crosshead,
    rod: ConnectingRod,
    throw: Throw,
    bearing: MainBearing,
    frame: Framing,
    bearing_end: float,
) -> RadialBrief:
    name, radius, room = basis.duty.reversing_gear, float(throw.radius), float(basis.room)
    gear, strap, bed = GEARS[name], parts.strap, frame.bed
    eccentricity = float(parts.throw)
    across, along, socket = eccentricity, eccentricity * (BROWN_SHARE if name == "brown" else 1), None
    if name == "joy":
        socket = _rod_socket(basis, rod, throw, bearing)
        across, along = JOY_SHARE * radius, radius * (1 - float(socket.level / rod.length))
    elif name == "heusinger":
        across, bore = radius, round_up(0.55 * head.pin)
        socket = Socket(bore, min(round_up(1.2 * bore), head.pin_length), head.half_length)
    stages = _first_order(gear, basis.stages, ports, across, along)
    layers = _layers(basis, gear, stages, parts.stock.diameter)
    pin, eye = layers.eye.pin, layers.eye.radius

    weigh_shaft = basis.sheet.size(
        "weigh_shaft.diameter",
        largest(0.4 * throw.shaft, 1.3 * basis.sheet.term("radial_gear.pin.diameter")),
        least=max(8, pin),
        most=max(throw.shaft, 2 * pin),
    )
    stud = min(frame.column.stud, basis.threads.near(0.4 * pin), key=lambda thread: thread.diameter)
    thickness = min(round_up(0.75 * pin), strap.width - 2 * basis.play if strap else pin)
    girder = (float(bed.pit + 1), float(bed.outside - 1))
    stock = Stock(
        layers,
        room,
        0,
        float(weigh_shaft),
        float(thickness),
        0,
        parts.stock,
        strap,
        socket,
        0,
        girder,
        float(bed.seat),
        stud,
    )

    beside = max(frame.half_length, head.half_length, throw.half_length, socket.face + 2 if socket else 0)
    inwards = max(layers.collar_side, stock.foot_half_width - layers.standard)
    if name == "joy":
        inwards = (
            max(layers.collar_side, stock.foot_half_width - layers.outer + layers.standard) - layers.inner
        )
    plane = round_up(
        float(max(beside + inwards, bearing_end + strap.width / 2 if strap else 0)) + room / 2, 1
    )
    stock = replace(stock, socket_layer=float(socket.face) - plane if socket else 0)

    # The die must move far enough for the weigh shaft's arm to hold its hub and its eye.
    shortest_arm = hub_diameter(weigh_shaft) / 2 + 1.6 * eye + room
    least_shift = shortest_arm * math.sin(math.radians(WEIGH_SHAFT_SWING)) / LIFTING_POINT
    rocking = min(LINK_SWING, 0.9 * min(each.quadrature for each in stages) / least_shift)
    tail = round(max(eccentricity / rocking, 3.4 * eye))
    site = Surroundings(
        layers,
        room,
        radius,
        float(rod.length),
        float(socket.level) if socket else 0.0,
        eccentricity,
        float(strap.pad_level + strap.rod_joint.top) if strap else 0.0,
        float(max(bed.seat + stock.foot_joint.top, bed.joint_top)) + room / 2,
        float(bed.pit),
        tail,
        max(each.quadrature for each in stages) * tail / eccentricity if strap else 0.0,
    )
    shares = [each.lap_share for each in stages]
    least_lever = max(
        6.5 * eccentricity if gear.tilt else 0,
        2.6 * radius if socket else 0,
        (2.3 * eye + room / 2) / min(map(abs, shares)),
        (site.strap_reach + 2.5 * eye + eccentricity) / (1 + min(*shares, 0)) if not socket else 0,
    )
    column, pillars = frame.column, frame.pillars
    behind = max(column.foot + column.foot_depth, pillars.distance + pillar_pad(pillars) if pillars else 0)
    return RadialBrief(
        gear,
        site,
        stock,
        stages,
        plane,
        least_lever,
        float(behind),
        bearing,
        float(bearing_end),
        float(throw.shaft),
    )
