"""Writing the sheet. Every step records its value, and gives way to a pin of the same name."""

import copy
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, NoReturn

from steamwright.sizing.errors import DesignError, suggest
from steamwright.sizing.formula import Formula
from steamwright.sizing.sheet import Check, Origin, Sheet, Value, show
from steamwright.sizing.terms import Term, step_of, term
from steamwright.sizing.units import round_up, sheet_unit
from steamwright.sizing.working import Input, Step, figure

PROPOSED = "proposed"
NO_SUCH_VALUE = "this design has no such value"
AT_LEAST, AT_MOST = "at least", "at most"
# Where a step states no limit, a pin may stray this far from the rule's value.
PIN_LATITUDE = 3.0

# A pin is read in the unit of the value that it fixes.
Pin = Callable[[str], float]


@dataclass(frozen=True)
class Rule:
    """A number in sheet units with the story of how it was found."""

    value: float
    unit: str
    source: str
    equation: str = ""
    step: Step | None = None
    note: str = ""
    bound: Step | None = None


class Calculation:
    def __init__(
        self, kind: str, pins: Mapping[str, Pin] | None = None, weighed: Mapping[str, float] | None = None
    ) -> None:
        self._weighed = weighed or {}
        self._kind, self._pins, self._prefix = kind, pins or {}, ""
        self._values: dict[str, Value] = {}
        self._checks: list[Check] = []
        self._warnings: list[str] = []
        self._earlier_warnings = 0  # those written before this scope began

    def under(self, prefix: str) -> "Calculation":
        """The same calculation, with `prefix.` before every name."""
        scope = copy.copy(self)
        scope._prefix, scope._earlier_warnings = f"{self._prefix}{prefix}.", len(self._warnings)
        return scope

    def start_again(self) -> None:
        """Wipe this scope's entries, when a late result shows that an early size must be larger."""
        for name in [name for name in self._values if name.startswith(self._prefix)]:
            del self._values[name]
        self._checks[:] = [check for check in self._checks if not check.name.startswith(self._prefix)]
        del self._warnings[self._earlier_warnings :]

    def draft(self) -> "Calculation":
        """A copy with the same pins, on which to try sizes. What is written there stays there."""
        trial = copy.copy(self)
        trial._values, trial._checks, trial._warnings = dict(self._values), [], []
        return trial

    def finish(self) -> Sheet:
        for name in self._pins:
            if name not in self._values:
                remedy = suggest(name, self._values, "`steamwright size` lists this design's values")
                raise DesignError(f"pin.{name}", NO_SUCH_VALUE, remedy)
        return Sheet(self._kind, self._values, tuple(self._checks), tuple(dict.fromkeys(self._warnings)))

    def pinned(self, name: str, unit: str = "mm") -> float | None:
        pin = self._pins.get(self._prefix + name)
        return None if pin is None else pin(unit)

    def rule(self, formula: Formula[Any], *values: float) -> Rule:
        """A formula applied to values in sheet units."""
        step, (unit, factor) = formula.step(*values), sheet_unit(formula.unit)
        for each in step.inputs:
            low, high = formula.valid.get(each.name, (-math.inf, math.inf))
            if not low <= each.value <= high:
                self._warnings.append(
                    f"{formula.equation} ({formula.source}) is stated for a {each.name} of {show(low)} to "
                    f"{show(high, each.unit)}, and is used at {show(each.value, each.unit)}"
                )
        return Rule(step.value * factor, unit, formula.source, formula.equation, step)

    def given(self, name: str, value: float, unit: str, least: float, most: float, note: str = "") -> float:
        """A `Term` comes from a larger machine: from its rules, or its sheet, which a pin must agree with."""
        if self.pinned(name, unit) is None and not least <= value <= most:
            cause, span = (
                f"{show(value, unit)} is outside what can be sized",
                f"{show(least)} to {show(most, unit)}",
            )
            raise DesignError(self._prefix + name, cause, f"Give {span}")
        if isinstance(value, Term):
            if value.input and value.input.row:
                return self.result(name, value, self._values[value.input.row].source, unit)
            return self.value(name, value, unit=unit, least=least, most=most)
        return self._adopt(name, Rule(value, unit, "design file", note=note), value, least, most, "given")

    def choose(
        self,
        name: str,
        span: tuple[float, float],
        source: str,
        unit: str = "",
        *,
        at: float = 0.5,
        least: float | None = None,
        most: float | None = None,
    ) -> float:
        """A choice from a range in a book's unit: `at` says where in it, 0.5 being the middle."""
        stated = f"{show(span[0])} to {show(span[1], unit)}" if span[0] != span[1] else show(span[0], unit)
        step = _between(span, at, unit)
        unit, factor = sheet_unit(unit)
        low, high = span[0] * factor, span[1] * factor
        rule = Rule(
            round(low + at * (high - low), 9), unit, source, stated if low == high else f"from {stated}", step
        )
        least = low / PIN_LATITUDE if least is None else least
        choice = self._adopt(name, rule, rule.value, least, high * PIN_LATITUDE if most is None else most)
        if not low * 0.999 <= choice <= high * 1.001 and not source.startswith(PROPOSED):
            self.warn(name, f"{show(choice, unit)} is outside the range of {source} ({stated})")
        return choice

    def value(
        self,
        name: str,
        found: Rule | float,
        source: str = PROPOSED,
        unit: str = "",
        *,
        least: float | None = None,
        most: float | None = None,
        note: str = "",
    ) -> float:
        """A value that later steps use as it is, unrounded."""
        rule = self._as_rule(found, unit, source, note)
        return self._adopt(name, rule, rule.value, least, most)

    def weighed(self, name: str, estimate: float, unit: str) -> float:
        """A property of the solids. A build measures it and sizes again; until then it is an estimate."""
        if (found := self._weighed.get(self._prefix + name)) is None:
            rule = self._as_rule(estimate, unit, PROPOSED, "until a build weighs the solids")
        else:
            rule = Rule(found, unit, f"{PROPOSED}: weighed on the solids")
        return self._adopt(name, rule, rule.value, 0 if unit == "kg" else -math.inf, math.inf)

    def size(
        self,
        name: str,
        found: Rule | float,
        source: str = PROPOSED,
        *,
        floor: float = 0.0,
        least: float | None = None,
        most: float | None = None,
        step: float | None = None,
        note: str = "",
    ) -> float:
        """A length, rounded up. A pin may go below `floor`, but not outside `least` and `most`."""
        rule = self._as_rule(found, "mm", source, note)
        lowest = max(floor, least) if least is not None else floor
        if 0 < lowest > rule.value + 1e-9:
            rule = _overruled(
                rule, "raised, so that it can be made and fitted", step_of(lowest, "mm", AT_LEAST)
            )
        adopted = round_up(max(rule.value, lowest) if lowest > 0 else rule.value, step)
        if most is not None and adopted > most:
            rule = _overruled(rule, "cut down to fit", step_of(most, "mm", AT_MOST))
            adopted = math.floor(most * 2) / 2
            if least is not None and adopted < least <= most:
                adopted = least
        return self._adopt(name, rule, adopted, least, most)

    def count(
        self, name: str, found: Rule | float, source: str = PROPOSED, *, least: int, most: int, step: int = 1
    ) -> int:
        rule = self._as_rule(found, "", source, "")
        if step == 2 and rule.step:
            rule = replace(rule, step=replace(rule.step, note="to be rounded up to an even number"))
        rounded = round_up(rule.value, step)
        adopted = min(max(rounded, least), most)
        if adopted != rounded:
            rule = replace(rule, bound=step_of(adopted, "", AT_LEAST if adopted > rounded else AT_MOST))
        number = self._adopt(name, rule, adopted, least, most)
        if number != int(number):
            self.refuse(name, f"{show(number)} is not a whole number", "Give a whole number")
        return int(number)

    def standard(
        self, name: str, found: Rule | float, source: str, adopted: float, designation: str, most: float
    ) -> float:
        """A size from a table of standards. The caller has matched any pin to that table."""
        rule = self._as_rule(found, "mm", source, designation)
        self._adopt(name, rule, adopted, 0, math.inf)
        if adopted > most:
            self.refuse(name, f"{designation} does not fit", f"It can be {show(most, 'mm')} at most")
        self._values[self._prefix + name] = replace(self._values[self._prefix + name], value=adopted)
        return self.term(name)

    def term(self, name: str) -> float:
        """A value that is on the sheet already, to be used in an equation."""
        found = self._values[self._prefix + name]
        return term(Input(found.name, found.value, found.unit, found.name))

    def bounded(self, name: str, bound: Step) -> None:
        """Say that a floor or ceiling, and not its rule, decided a standard size."""
        self._values[self._prefix + name] = replace(self._values[self._prefix + name], bound=bound)

    def result(
        self, name: str, found: Rule | float, source: str = PROPOSED, unit: str = "", note: str = ""
    ) -> float:
        """An outcome that nothing could follow, such as a measured travel: a pin can only agree."""
        rule = self._as_rule(found, unit, source, note)
        pin = self.pinned(name, rule.unit)
        if pin is not None and not math.isclose(pin, rule.value, rel_tol=1e-3, abs_tol=1e-9):
            cause = f"it follows from the sizes before it, which give {show(rule.value, rule.unit)}"
            self.refuse(name, cause, "Pin those sizes instead")
        return self._adopt(name, rule, rule.value, -math.inf, math.inf)

    def check(self, name: str, found: Rule | float, limit: float, unit: str, source: str = "") -> None:
        """`found`, in sheet units, must not exceed `limit`, which is in a book's `unit`."""
        own_unit, factor = sheet_unit(unit)
        rule = self._as_rule(found, own_unit, source, "")
        self._checks.append(
            Check(
                self._prefix + name,
                rule.value,
                float(limit) * factor,
                own_unit,
                source or rule.source,
                rule.equation,
                rule.step,
                step_of(limit, unit),
            )
        )

    def warn(self, name: str, text: str) -> None:
        self._warnings.append(f"{self._prefix}{name}: {text}")

    def refuse(self, name: str, cause: str, remedy: str) -> NoReturn:
        name = self._prefix + name
        if name in self._pins:
            raise DesignError(f"pin.{name}", cause, remedy)
        if self._pins:
            remedy += f"; or change a pin that it follows from ({', '.join(self._pins)})"
        raise DesignError(name, cause, remedy)

    def _as_rule(self, found: Rule | float, unit: str, source: str, note: str) -> Rule:
        if isinstance(found, Rule):
            return replace(found, note=note) if note else found
        step = step_of(found, unit)
        return Rule(float(found), unit, source, step.equation, step if step.equation else None, note)

    def _adopt(
        self,
        name: str,
        rule: Rule,
        adopted: float,
        least: float | None,
        most: float | None,
        origin: Origin | None = None,
    ) -> float:
        origin = origin or ("proposed" if rule.source.startswith(PROPOSED) else "book")
        least = adopted / PIN_LATITUDE if least is None else least
        most = max(adopted, least) * PIN_LATITUDE if most is None else most
        if (pin := self.pinned(name, rule.unit)) is not None:
            adopted, origin = pin, "pinned"
        if not least - 1e-6 <= adopted <= most + 1e-6:
            self._refuse_limit(name, adopted, rule.unit, least, most)
        full_name = self._prefix + name
        assert full_name not in self._values, f"{full_name} is on the sheet twice"
        self._values[full_name] = Value(
            full_name,
            float(adopted),
            rule.unit,
            origin,
            rule.source,
            rule.equation,
            rule.step,
            float(rule.value),
            rule.note,
            rule.bound,
        )
        return self.term(name)

    def _refuse_limit(self, name: str, value: float, unit: str, least: float, most: float) -> NoReturn:
        if least > most:
            cause = f"it needs {show(least, unit)} but there is room for only {show(most, unit)}"
            self.refuse(name, cause, "Choose a larger or slower machine")
        limit = f"at least {show(least, unit)}" if value < least else f"at most {show(most, unit)}"
        pinned = self._prefix + name in self._pins
        remedy = f"Give {limit}, or remove the pin" if pinned else f"Change the duty so that it is {limit}"
        self.refuse(name, f"{show(value, unit)} cannot be built", remedy)


def rounded_down(length: float, step: int, source: str, note: str = "") -> Rule:
    """For a length that must not exceed what its equation gives."""
    working = step_of(length, "mm", f"to be rounded down to {step} mm")
    return Rule(math.floor(length / step) * step, "mm", source, working.equation, working, note)


def _between(span: tuple[float, float], at: float, unit: str) -> Step | None:
    if span[0] == span[1]:
        return None
    low, high = map(figure, span)
    choice = span[0] + at * (span[1] - span[0])
    return Step(choice, unit, f"{low} + {figure(at)}·({high} − {low})", note="a choice within the range")


def _overruled(rule: Rule, why: str, bound: Step) -> Rule:
    source = rule.source if rule.source.startswith(PROPOSED) else f"{PROPOSED}, beyond {rule.source}"
    return replace(rule, source=source, bound=bound, note="; ".join(filter(None, (rule.note, why))))
