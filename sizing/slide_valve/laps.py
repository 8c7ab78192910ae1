"""§ 5 to 9 and § 23: eccentricity, advance and laps, from the events that are wanted or from pins.

Laps count from the valve's mid position, which is halfway between its places at the two dead centres.
A fitter finds it by the leads, and there the lead is r·sin δ less the lap for a rod of any length.
"""

from dataclasses import dataclass, replace

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.linkage import Body, Crank, Linkage, Sliding
from steamwright.sizing.sheet import show
from steamwright.sizing.slide_valve.formulas import single
from steamwright.sizing.slide_valve.ports import GUIDANCE, PortSizes
from steamwright.sizing.slide_valve.source import book
from steamwright.sizing.slide_valve.wishes import Wishes
from steamwright.sizing.terms import constant, largest, named, sine
from steamwright.sizing.valves.slide_valves import Laps

ENDS = {"head": 1, "crank": -1}
LAP_STEP = 0.01  # mm: on a model's valve a tenth would move the cut-off by a hundredth of the stroke
GREATEST_LAP = 0.96  # proposed, in eccentricities
LEAST_OVERLAP = 0.03  # proposed, in eccentricities: between the closing of steam and opening of exhaust
LONGEST_THROW = 0.3  # proposed, in strokes
SHORTEST_ROD = 9  # proposed, in eccentricities
ADVANCES = (5, 75)  # degrees, proposed: what can be built


@dataclass(frozen=True)
class Eccentric:
    radius: float
    advance: float
    rod: float
    side: int  # +1 if its valve moves towards the shaft to admit steam to the head end

    @property
    def phase(self) -> float:
        """By which it leads the crank."""
        return (90 if self.side > 0 else 270) + self.advance

    @property
    def shift(self) -> float:
        """From the middle of the travel towards the shaft, to the mid position."""
        return single.dead_centre_error.of(self.radius, self.rod, self.advance)

    @property
    def middle(self) -> float:
        """The level of the rod's eye in the mid position."""
        return self.rod - self.shift

    @property
    def throw(self) -> float:
        """The furthest from the mid position."""
        return named("throw", self.radius + self.shift, note="the furthest from the mid position")

    @property
    def linkage(self) -> Linkage:
        return Linkage(
            {"sheave": Crank(self.radius, self.phase), "valve": Sliding("sheave", self.rod)},
            {"rod": Body("sheave", "valve"), "valve": Body("valve")},
        )


@dataclass(frozen=True)
class Timing:
    eccentric: Eccentric
    exhaust: Eccentric  # the same, unless the exhaust has a valve of its own
    head: Laps
    crank: Laps
    port: float  # in the cylinder's face, along the travel; both of a double port together
    lip: float  # of a valve with a passage beside its steam edge

    @property
    def laps(self) -> dict[str, Laps]:
        return {"head": self.head, "crank": self.crank}

    @property
    def opening(self) -> float:
        """The most by which one steam edge opens the head end."""
        eccentric = self.eccentric
        return eccentric.radius - self.head.steam - eccentric.side * eccentric.shift


@dataclass(frozen=True)
class _Wanted:
    """Crank angles of the head end, each in its own stroke."""

    cutoff: float | None  # by this valve
    release: float | None
    compression: float | None  # as a share of the stroke


def timing(sheet: Calculation, wishes: Wishes, ports: PortSizes, second: PortSizes | None = None) -> Timing:
    """The eccentric is as large as the ports of a `second` cylinder in tandem need, too (problem 15)."""
    wanted, edges = _wanted(sheet, wishes, ports), wishes.form.steam_edges
    opening = ports.width / edges if edges > 1 else ports.width
    lead = None
    if wishes.lead is None:
        lead_ratio = sheet.choose("lead_ratio", (0.2, 0.3), book("§ 5"), at=0, least=0, most=0.6)
    else:
        lead = sheet.given("lead", wishes.lead, "mm", 0, round(0.6 * opening, 2))
        lead_ratio = sheet.value("lead_ratio", lead / opening, book("§ 5"), least=0, most=0.61)
    trial = _trial_advance(sheet, ports, wanted, lead_ratio, lead)
    ratio = single.eccentricity_ratio.of(trial, lead_ratio)

    needs = {"for_steam": (ratio * opening, 1 - 1 / ratio)}
    if not wishes.has_exhaust_valve:
        needs["for_exhaust"] = _exhaust_need(wishes, ports, wanted, trial)
    if second and (other := wishes.second):
        needs["for_lp_steam"] = (ratio * second.width / other.form.steam_edges, 1 - 1 / ratio)
        needs["for_lp_exhaust"] = _exhaust_need(other, second, wanted, trial)
    plain = {name: named(name, radius) for name, (radius, _) in needs.items()}
    pinned = sheet.pinned("eccentricity")
    greatest = max(LONGEST_THROW * ports.stroke, 12)
    if pinned is None and max(plain.values()) > greatest:
        cause = f"it needs an eccentricity of {show(max(plain.values()), 'mm')}, too much for this stroke"
        sheet.refuse("cutoff" if wanted.cutoff else "eccentricity", cause, "Use a valve with more edges")
    rod = _rod_length(sheet, ports, named("throw", float(min(pinned or max(plain.values()), 2 * greatest))))
    governing = max(plain, key=lambda name: plain[name])
    rule = sheet.rule(single.corrected_eccentricity, plain[governing], needs[governing][1], rod, wishes.side)
    radius = sheet.size("eccentricity", rule, least=1.5, most=1.5 * greatest)

    if lead is None and not (sheet.pinned("advance", "deg") and sheet.pinned("head.outside_lap") is not None):
        lead = sheet.value("lead", lead_ratio * radius / ratio, book("§ 7"), "mm", least=0, most=radius / 2)
    found: Rule | float = trial
    if wanted.cutoff is not None and lead is not None:
        found = sheet.rule(single.advance_for_cutoff, wanted.cutoff, lead, radius)
    advance = sheet.value(
        "advance", found, _advance_source(wanted), "deg", least=ADVANCES[0], most=ADVANCES[1]
    )
    eccentric = Eccentric(radius, advance, rod, wishes.side)
    exhaust = _exhaust_eccentric(sheet, wishes, ports, wanted, rod) if wishes.has_exhaust_valve else eccentric

    steam_laps = _outside_laps(sheet, ports, wanted, eccentric, lead or 0)
    exhaust_laps = _inside_laps(sheet, ports, wanted, exhaust)
    head, crank = (Laps(steam_laps[end], exhaust_laps[end]) for end in ENDS)
    if not wishes.has_exhaust_valve:
        _refuse_blowing_through(sheet, wanted, radius, {"head": head, "crank": crank})
    return _with_port(sheet, wishes, ports, Timing(eccentric, exhaust, head, crank, 0, 0))


def tandem_timing(sheet: Calculation, wishes: Wishes, ports: PortSizes, first: Timing) -> Timing:
    """Eccentric and laps are those of the first valve."""
    radius = first.eccentric.radius

    def adopt(name: str, lap: float) -> float:
        _refuse_long_lap(sheet, name, sheet.pinned(name) or lap, radius)
        return sheet.size(name, lap, book("problem 15"), least=-radius, most=radius, step=LAP_STEP)

    laps = {
        end: Laps(adopt(f"{end}.outside_lap", own.steam), adopt(f"{end}.inside_lap", own.exhaust))
        for end, own in first.laps.items()
    }
    _refuse_blowing_through(sheet, _Wanted(None, None, None), radius, laps)
    return _with_port(sheet, wishes, ports, replace(first, head=laps["head"], crank=laps["crank"]))


def _advance_source(wanted: _Wanted) -> str:
    return book("§ 9, (26)" if wanted.release is not None and wanted.cutoff is None else "§ 7, (16)")


def _wanted(sheet: Calculation, wishes: Wishes, ports: PortSizes) -> _Wanted:
    """On one eccentric only two of cut-off, compression and prerelease are free."""
    is_single, rod = wishes.form.expansion is None, ports.rod_ratio
    cutoff = None
    if is_single and wishes.cutoff is not None:
        share = sheet.given("cutoff", wishes.cutoff, "", 0.05, 0.98)
        cutoff = single.crank_angle.of(share, rod)
        if wishes.by_reinhardt and share < wishes.form.earliest_cutoff - 1e-9:
            advice = f"{GUIDANCE} takes a {wishes.form.title} down to {wishes.form.earliest_cutoff:.0%} only"
            sheet.warn("cutoff", f"{advice}: below that the travel is long and the release early")
    is_set = cutoff is not None or sheet.pinned("advance", "deg") is not None or _lap_is_measured(sheet)
    is_tied = is_set and not wishes.has_exhaust_valve
    if is_tied and None not in (wishes.compression, wishes.prerelease):
        cause = "the advance is fixed already, so the compression decides the release"
        sheet.refuse("prerelease", cause, 'Remove this key or compression, or set type = "separate-exhaust"')
    if is_single and not is_set and (wishes.prerelease is None or wishes.has_exhaust_valve):
        sheet.refuse(
            "cutoff", "this key is missing", 'Add a line such as cutoff = "70 %", or pin the advance'
        )

    prerelease = compression = None
    if wishes.prerelease is not None:
        prerelease = sheet.given("prerelease", wishes.prerelease, "", 0.001, 0.4)
    elif not is_tied:
        prerelease = sheet.choose("prerelease", (0.05, 0.07), GUIDANCE, least=0.001, most=0.4)
    measured = all(sheet.pinned(f"{end}.inside_lap") is not None for end in ENDS)
    if wishes.compression is not None:
        compression = sheet.given("compression", wishes.compression, "", 0.01, 0.6)
    elif not is_tied or (prerelease is None and not measured):
        compression = sheet.choose("compression", (0.12, 0.16), GUIDANCE, least=0.01, most=0.6)
    release = None if prerelease is None else single.crank_angle.of(1 - prerelease, rod)
    return _Wanted(cutoff, release, compression)


def _lap_is_measured(sheet: Calculation) -> bool:
    return None not in (sheet.pinned("eccentricity"), sheet.pinned("head.outside_lap"))


def _closure(ports: PortSizes, compression: float, end: int) -> float:
    return single.crank_angle.of(1 - compression, -end * ports.rod_ratio)


def _trial_advance(
    sheet: Calculation, ports: PortSizes, wanted: _Wanted, lead_ratio: float, lead: float | None
) -> float:
    """Before the eccentricity is rounded."""
    if (pinned := sheet.pinned("advance", "deg")) is not None:
        return named("trial_advance", min(max(pinned, ADVANCES[0]), ADVANCES[1]), "deg", "as pinned")
    if wanted.cutoff is not None:
        return single.advance_for_ratio.of(
            single.exact_eccentricity.of(wanted.cutoff, lead_ratio), lead_ratio
        )
    if _lap_is_measured(sheet):
        radius, lap = (named(name, sheet.pinned(name) or 0) for name in ("eccentricity", "head.outside_lap"))
        _refuse_long_lap(sheet, "head.outside_lap", lap, radius)
        lead = lead_ratio * (radius - lap) if lead is None else lead
        if lap + lead >= radius:
            sheet.refuse("lead", "with the lap it is beyond the eccentricity", "Give less")
        return single.advance_for_lap.of(lap, lead, radius)
    assert wanted.release is not None and wanted.compression is not None
    return single.advance_for_exhaust.of(_closure(ports, wanted.compression, 1), wanted.release)


def _compression(ports: PortSizes, wanted: _Wanted, advance: float) -> float:
    """The share that is wanted, or that follows from the release."""
    if wanted.compression is not None:
        return wanted.compression
    if wanted.release is None:  # both inside laps are pinned
        return 1 - single.piston_travel.of(180 - advance, -1 * ports.rod_ratio)
    return 1 - single.piston_travel.of(360 - 2 * advance - wanted.release, -1 * ports.rod_ratio)


def _exhaust_need(wishes: Wishes, ports: PortSizes, wanted: _Wanted, advance: float) -> tuple[float, float]:
    """The eccentricity that opens the crank end fully to exhaust, and that end's lap in eccentricities."""
    lap = named("lap_ratio", sine(advance + _closure(ports, _compression(ports, wanted, advance), -1)), "")
    port = ports.exhaust_width / wishes.form.ports if wishes.form.ports > 1 else ports.exhaust_width
    return single.eccentricity_for_exhaust.of(port, min(lap, GREATEST_LAP)), lap


def _rod_length(sheet: Calculation, ports: PortSizes, throw: float) -> float:
    beside_connecting_rod = (ports.rod_ratio + 1) * ports.stroke / 2
    return sheet.size(
        "eccentric_rod.length",
        largest(beside_connecting_rod, 12 * throw),
        PROPOSED,
        floor=2 * ports.bore + 55,  # a model's strap and fork are large for its stroke
        least=round(SHORTEST_ROD * throw),
        most=max(2 * beside_connecting_rod, 40 * throw, 4 * ports.bore + 110),
    )


def _exhaust_eccentric(
    sheet: Calculation, wishes: Wishes, ports: PortSizes, wanted: _Wanted, rod: float
) -> Eccentric:
    assert wanted.release is not None and wanted.compression is not None
    found = sheet.rule(single.advance_for_exhaust, _closure(ports, wanted.compression, 1), wanted.release)
    advance = sheet.value("exhaust.advance", found, least=ADVANCES[0], most=ADVANCES[1] + 10)
    # Its valve exhausts between the lands, as one with outside admission does.
    rule = sheet.rule(single.corrected_eccentricity, *_exhaust_need(wishes, ports, wanted, advance), rod, 1)
    radius = sheet.size("exhaust.eccentricity", rule, least=1.5, most=rod / SHORTEST_ROD)
    return Eccentric(radius, advance, rod, 1)


def _refuse_long_lap(sheet: Calculation, name: str, lap: float, radius: float) -> None:
    if abs(lap) > GREATEST_LAP * radius:
        effect = "open" if lap > 0 else "close"
        cause = (
            f"with {show(lap, 'mm')} on an eccentricity of {show(radius, 'mm')} the port would not {effect}"
        )
        nearest = int(10 * GREATEST_LAP * radius) / 10
        limit = f"at most {nearest:g} mm" if lap > 0 else f"at least {-nearest:g} mm"
        sheet.refuse(name, cause, f"Give {limit}, or a larger eccentricity")


def _adopt(sheet: Calculation, name: str, plain: float, eccentric: Eccentric, side: int) -> float:
    """The lap that keeps, on the real rod, the events that `plain` would give on an endless one."""
    radius, pinned = eccentric.radius, sheet.pinned(name)
    _refuse_long_lap(sheet, name, plain if pinned is None else pinned, radius)
    sizes = radius, eccentric.rod, eccentric.shift, side * eccentric.side
    rule = sheet.rule(single.corrected_lap, plain, *sizes)
    return sheet.size(name, rule, least=-radius, most=radius, step=LAP_STEP)


def _outside_laps(
    sheet: Calculation, ports: PortSizes, wanted: _Wanted, eccentric: Eccentric, lead: float
) -> dict[str, float]:
    radius, advance, rod = eccentric.radius, eccentric.advance, ports.rod_ratio
    if wanted.cutoff is None:
        plain = named("plain_lap", radius * sine(advance) - lead)
    else:
        plain = single.closing_lap.of(radius, advance, wanted.cutoff)
    head = _adopt(sheet, "head.outside_lap", plain, eccentric, 1)
    if sheet.pinned("head.outside_lap") is not None:
        plain = head
    if sheet.pinned("crank.outside_lap") is None:
        equalising = sheet.choose("equalising", (0.5, 1), book("§ 8"), at=0, least=0, most=1)
    else:
        equalising = constant(0.5)
    cutoff = single.piston_travel.of(single.closing_angle.of(radius, advance, plain), rod)
    equal = single.closing_lap.of(radius, advance, single.crank_angle.of(cutoff, -1 * rod))
    crank = _adopt(sheet, "crank.outside_lap", single.crank_lap.of(plain, equal, equalising), eccentric, -1)
    laps = {"head": head, "crank": crank}
    for end, lap in laps.items():
        if (late := lap - radius * sine(advance)) > 0.01 * radius:
            sheet.warn(f"{end}.outside_lap", f"the port is shut by {show(late, 'mm')} at the dead centre")
    return laps


def _inside_laps(
    sheet: Calculation, ports: PortSizes, wanted: _Wanted, eccentric: Eccentric
) -> dict[str, float]:
    """Both ends get the same compression."""
    radius, advance, laps = eccentric.radius, eccentric.advance, {}
    compression = _compression(ports, wanted, advance)
    for end, sign in ENDS.items():
        name, plain = (
            f"{end}.inside_lap",
            single.closing_lap.of(radius, advance, _closure(ports, compression, sign)),
        )
        if sheet.pinned(name) is None and plain > radius * sine(advance):
            cause = f"the {end} end would release only after its dead centre"
            sheet.refuse(_exhaust_key(wanted), cause, "Change it, or cut off earlier")
        laps[end] = _adopt(sheet, name, plain, eccentric, -sign)
        if laps[end] > radius * sine(advance) + 0.01 * radius:
            sheet.warn(name, "this end releases only after its dead centre")
    return laps


def _exhaust_key(wanted: _Wanted) -> str:
    return "prerelease" if wanted.compression is None else "compression"


def _refuse_blowing_through(
    sheet: Calculation, wanted: _Wanted, radius: float, laps: dict[str, Laps]
) -> None:
    for end, own in laps.items():
        if (short := LEAST_OVERLAP * radius - own.steam - own.exhaust) <= 0:
            continue
        cause = f"steam would blow through, with the {end} end open to chest and exhaust at once"
        for name, lap in ((f"{end}.inside_lap", own.exhaust), (f"{end}.outside_lap", own.steam)):
            if sheet.pinned(name) is not None:
                sheet.refuse(name, cause, f"Give at least {round(lap + short + 0.05, 1):g} mm")
        sheet.refuse(_exhaust_key(wanted), cause, "Release later, or cut off earlier")


def _with_port(sheet: Calculation, wishes: Wishes, ports: PortSizes, found: Timing) -> Timing:
    """The port in the face is sized for the exhaust, and takes all that the valve can open."""
    form, needs, lip = wishes.form, [ports.exhaust_width], 0.0
    if wishes.type in ("trick", "triple"):
        lip = sheet.size("valve.lip", largest(0.15 * ports.width, 1.5), least=1, most=max(ports.width, 2))
        needs.append(ports.width + lip)
    if form.steam_edges == form.ports:
        needs.append(form.ports * found.opening)
    least = max(ports.width / 2, lip + 1.5 * form.steam_edges)
    port = sheet.size("port.cylinder_width", largest(*needs), GUIDANCE, least=least, most=ports.stroke / 2)
    return replace(found, port=port, lip=lip)
