"""Sizing a slide valve: the order of the steps, and the search for a wish that can be met."""

from dataclasses import replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.slide_valve import motion
from steamwright.sizing.slide_valve.brief import ValveDesign
from steamwright.sizing.slide_valve.engine import Least, ValveEngine, valve_engine
from steamwright.sizing.slide_valve.expansion import expansion
from steamwright.sizing.slide_valve.laps import Timing, tandem_timing, timing
from steamwright.sizing.slide_valve.ports import PortSizes, port_sizes, tandem_port_sizes
from steamwright.sizing.slide_valve.wishes import Wishes

MOST_REPEATS = 6
# For a refusal of each name, the wish that may cure it.
CURES = {
    **{key: key for key in ("cutoff", "latest_cutoff", "compression", "prerelease")},
    **dict.fromkeys(("advance", "valve.slot", "port.width", "port.cylinder_width"), "cutoff"),
}


def size_slide_valve(sheet: Calculation, wishes: Wishes) -> ValveEngine:
    try:
        return _size(sheet, wishes)
    except DesignError as error:
        key = CURES.get(error.key)
        if key is None or getattr(wishes, key) is None or (nearest := _nearest(sheet, wishes, key)) is None:
            raise
        remedy = f'The nearest that works is {key} = "{nearest} %"'
        raise DesignError(key, error.cause, remedy) from None


def _nearest(sheet: Calculation, wishes: Wishes, key: str) -> int | None:
    """In whole per cent."""
    wanted = 100 * getattr(wishes, key)
    for percent in sorted(range(1, 99), key=lambda each: abs(each - wanted)):
        sheet.start_again()
        try:
            _size(sheet, replace(wishes, **{key: percent / 100}))  # type: ignore[arg-type]
        except DesignError:
            continue
        return percent
    return None


def _size(sheet: Calculation, wishes: Wishes) -> ValveEngine:
    """Some sizes are chosen before all that they depend on. If one proves too small, all is sized again."""
    least = Least()
    for _ in range(MOST_REPEATS):
        sheet.start_again()
        found, needed = valve_engine(sheet, _design(sheet, wishes), least)
        if needed == least:
            break
        least = needed
    if found.tandem and found.tandem.cylinder.chest.axis != found.fitted.chest.axis:
        sheet.refuse("lp.chest.distance", "the two chests do not come into line", "Choose a smaller lp.bore")
    return found


def _design(sheet: Calculation, wishes: Wishes) -> ValveDesign:
    ports, other = port_sizes(sheet, wishes), wishes.second
    second = tandem_port_sizes(sheet, other, ports) if other else None
    first = with_events(sheet, wishes, ports, timing(sheet, wishes, ports, second))
    if other is None or second is None:
        return first
    own = sheet.under("lp")
    return replace(
        first, second=with_events(own, other, second, tandem_timing(own, other, second, first.timing))
    )


def with_events(sheet: Calculation, wishes: Wishes, ports: PortSizes, timed: Timing) -> ValveDesign:
    ends = motion.ends(wishes.form, ports, timed)
    motion.record_speeds(sheet, ports, ends, wishes.by_reinhardt)
    gear = expansion(sheet, wishes, ports, timed, ends) if wishes.form.expansion else None
    motion.record_ideal(sheet, ports, timed, gear.ideal_angles() if gear else {})
    motion.record_events(sheet, ends, gear.cutoffs(gear.setting) if gear else {})
    return ValveDesign(wishes, ports, timed, gear)
