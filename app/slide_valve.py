"""The kind `slide-valve`."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from steamwright.keys import (
    ABOUT_PINS,
    OUTPUT_TABLE,
    CommonKeys,
    Distance,
    GaugePressure,
    Length,
    Ratio,
    Speed,
    Table,
)
from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.slide_valve.engine import ValveEngine
from steamwright.sizing.slide_valve.procedure import size_slide_valve
from steamwright.sizing.slide_valve.wishes import FORMS, Admission, TandemType, ValveType, Wishes

if TYPE_CHECKING:
    from steamwright.assemblies.machine import Machine
    from steamwright.sizing.outline import Outline
    from steamwright.sizing.sheet import Sheet

TITLE = "Slide valve"
SUMMARY = "plain, multiple-admission, piston, Meyer or Rider valve, designed or measured, on its engine"
HEADLINE = (
    "port.cylinder_width",
    "port.breadth",
    "valve.diameter",
    "eccentricity",
    "advance",
    "head.outside_lap",
    "crank.outside_lap",
    "head.inside_lap",
    "crank.inside_lap",
    "expansion.eccentricity",
    "expansion.advance",
    "exhaust.eccentricity",
    "exhaust.advance",
    "events.head.cutoff",
    "events.crank.cutoff",
    "lp.events.head.cutoff",
    "lp.events.crank.cutoff",
)
TEMPLATE = f"""\
kind = "slide-valve"
name = "Plain slide valve"
type = "plain"                  # plain, trick, triple, penn, piston, separate-exhaust,
                                # meyer, rider, gridiron, meyer-piston, rider-piston
# admission = "outside"         # a piston valve's: inside (its default) or outside
bore = "150 mm"
stroke = "200 mm"
speed = "200 rpm"
rod_ratio = 5                   # connecting rod over crank radius
cutoff = "70 %"                 # at the head end; a double valve's normal setting
# latest_cutoff = "50 %"        # the top of a double valve's range
compression = "14 %"            # the share of the stroke left when the exhaust closes
# prerelease = "6 %"            # left when it opens; on one eccentric, give two of these three
# lead = "2 mm"                 # at the head end
boiler_pressure = "7 at gauge"  # for the strength of the parts, and the indicator card
threads = "whitworth"           # whitworth, metric

# A low-pressure cylinder in tandem, whose valve is on the same spindle and eccentric.
# [lp]
# bore = "220 mm"
# type = "trick"                # plain, trick, penn, piston

{ABOUT_PINS}
# Pin what you measured, leave out cutoff and compression, and you get the events.
[pin]
# equalising = 1                # the same cut-off at both ends, at the price of unequal leads
# eccentricity = "24 mm"
# advance = "39 deg"
# head.outside_lap = "12.5 mm"

{OUTPUT_TABLE}"""


class LowPressure(Table):
    bore: Length
    type: TandemType = "plain"


class Keys(CommonKeys):
    type: ValveType = "plain"
    admission: Admission = "outside"
    bore: Length
    stroke: Length
    speed: Speed
    rod_ratio: Ratio | None = None
    cutoff: Ratio | None = None
    latest_cutoff: Ratio | None = None
    compression: Ratio | None = None
    prerelease: Ratio | None = None
    lead: Distance | None = None
    boiler_pressure: GaugePressure | None = None
    threads: ThreadSystem = "whitworth"
    lp: LowPressure | None = None


def _admission(keys: Keys) -> Admission:
    usual: Admission = "inside" if keys.type in ("piston", "separate-exhaust") else "outside"
    if "admission" not in keys.model_fields_set:
        return usual
    if keys.admission != usual and keys.type != "piston":
        cause = f"the {keys.type} type has {usual} admission"
        raise DesignError("admission", cause, 'Remove this key, or set type = "piston"')
    return keys.admission


def size(sheet: Calculation, keys: Keys, written: Mapping[str, Any]) -> ValveEngine:
    if keys.latest_cutoff is not None and FORMS[keys.type].expansion is None:
        cause = "only a valve with an expansion valve can change its cut-off"
        raise DesignError("latest_cutoff", cause, 'Remove this key, or set type = "meyer"')
    if keys.lp and not FORMS[keys.type].is_flat:
        cause = "only a flat valve's spindle can go on to a second cylinder"
        raise DesignError("lp", cause, 'Remove this table, or choose a flat type such as "plain" or "rider"')
    own = keys.model_dump(exclude={*CommonKeys.model_fields, "lp"})
    own["tandem"] = keys.lp and (keys.lp.type, keys.lp.bore)
    own["admission"] = _admission(keys)
    return size_slide_valve(sheet, Wishes(**own))


def assemble(engine: ValveEngine) -> "Machine":
    from steamwright.assemblies.slide_valve.engine import assemble

    return assemble(engine)


def outline(sheet: "Sheet", keys: Keys, engine: ValveEngine) -> "Outline":
    from steamwright.sizing.slide_valve.outline import outline

    return outline(sheet, engine)
