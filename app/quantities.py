"""Quantities as people write them, read into the sheet's units."""

import math
import re
import unicodedata
from fractions import Fraction
from functools import lru_cache

from steamwright.sizing.errors import suggest
from steamwright.sizing.units import ATMOSPHERE
from steamwright.unit_table import NAMES, readings

LONGEST = 100  # characters
_EXAMPLES = {
    "": '0.65 or "65 %"',
    "mm": '"540 mm" or "21.25 in"',
    "kW": '"1100 PS", "2500 ihp" or "800 kW"',
    "rpm": '"75 rpm"',
    "bar gauge": '"12 at gauge", "13 at abs" or "170 psig"',
    "kn": '"8.5 kn" or "7 mph"',
    "kg": '"2200 t" or "3500 lb"',
    "N": '"900 kgf", "9 kN" or "2000 lbf"',
    "m2": '"1.2 m2" or "13 ft2"',
    "MPa": '"450 kgf/cm2" or "44 MPa"',
}
# Before Unicode's own folding, which would make 102 of 10² and 51/2 of 5½.
_SIGNS = (
    (r"(?<=\d)(?=[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/])", " "),
    (r"(?<=\d)(?=[⁰¹²³⁴-⁹₀-₉①-⓿])", "^"),
    (r"[\u00ad\u200b-\u200f\u2060\ufeff]", ""),
    (r"[°º˚]", " deg"),
    (r"[\"“”″]|['‘’′´]{2}", " in "),
    (r"[‘’′´]", "'"),
)
_WORDS = (
    (r"[⁄∕]", "/"),
    (r"[−‐-—]", "-"),
    (r"[·⋅×]", "*"),
    (r"'(?!\d{3})", " ft "),
    (r"(?<=[a-z])\.(?=[a-z]\b)", ""),  # r.p.m.
    (r"(?<=[a-z])\.", " "),
    (r"(?<=\d)(?: 1/min| ?/min| ?min\^?-1)\s*$", " rpm"),
    (r"(?<![a-z])at(?:ü|ue?)\s*$", "at gauge"),
    (r"(?<![a-z])ata\s*$", "at abs"),
    (r"per ?cent\s*$", "%"),
    (r" per ", "/"),
    (r"(?<![a-z])sq(?:uare)? +([a-z]+)", r"\g<1>2"),
)
_NUMBER = re.compile(
    r"(?P<fraction>(?:\d{1,9}[ -])?\d{1,9}/\d{1,9})"
    r"|(?P<digits>(?:\d{1,3}(?:[ ']\d{3})+(?![\d/])|\d+)(?:[.,]\d+)*\.?|[.,]\d+)"
    r"(?P<exponent>[eE][-+]?\d{1,3})?"
)
_FEET = re.compile(r"(?:ft|foot|feet)[ ,-]*(?=\.?\d)", re.IGNORECASE)
_DATUM = re.compile(
    r"(?:\s+|\s*\()(gauge|gage|g|abs|absolute|a)\)?$|(?<=psi|bar)([ga])$",
    re.IGNORECASE,
)


class QuantityError(ValueError):
    """Its arguments are the cause and the remedy."""


@lru_cache(maxsize=1024)
def _tidy(text: str) -> str:
    """Plain characters and words for what word processors, keyboards and habits offer."""
    for typed, plain in _SIGNS:
        text = re.sub(typed, plain, text)
    text = " ".join(unicodedata.normalize("NFKC", text).split())
    for typed, plain in _WORDS:
        text = re.sub(typed, plain, text, flags=re.IGNORECASE)
    return " ".join(text.split())


def _with_point(digits: str, text: str) -> str:
    """With a decimal point, and no mark for thousands. A single point is always a decimal one."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        whole, decimal = digits.replace(",", ""), digits.replace(",", ".")
        raise QuantityError(
            f"the number in '{text}' can be read in two ways, since a comma may mark thousands or decimals",
            f"Write {whole} or {decimal}",
        )
    digits = re.sub("[ ']", "", digits)
    if len(re.findall("[.,]", digits)) <= 1:
        return digits.replace(",", ".")
    for thousands, point in (",.", ".,"):
        if re.fullmatch(rf"[1-9]\d{{0,2}}(?:[{thousands}]\d{{3}})+(?:[{point}]\d+)?", digits):
            return digits.replace(thousands, "").replace(point, ".")
    raise _unclear(text)


def _unclear(text: str) -> QuantityError:
    return QuantityError(
        f"the number in '{text}' can be read in two ways",
        "Give one number, with a point for decimals and no mark for thousands",
    )


def _split(part: str, text: str, remedy: str) -> tuple[float, str]:
    """The number without a sign at the start of this part of the text, and what follows it."""
    number = _NUMBER.match(part)
    if number is None:
        raise QuantityError(f"'{text}' does not start with a number", remedy)
    rest = part[number.end() :].strip()
    if re.match(r"[,.'^]?\d", rest):
        raise _unclear(text)
    if not number["fraction"]:
        return float(_with_point(number["digits"], text) + (number["exponent"] or "")), rest
    try:
        return float(sum(map(Fraction, re.split("[ -]", number[0])))), rest
    except ZeroDivisionError:
        return math.nan, rest


def names_datum(text: str) -> bool:
    """Whether a pressure says that it is gauge or absolute."""
    return _DATUM.search(_tidy(text)) is not None


def example_of(unit: str) -> str:
    return _EXAMPLES.get(unit, f'"10 {unit}"')


def read_quantity(written: object, unit: str) -> float:
    """The value in `unit`. A pressure that names no datum has that of `unit`."""
    remedy = f"Write it like {example_of(unit)}"
    if isinstance(written, bool) or not isinstance(written, int | float | str):
        raise QuantityError(f"{written!r:.{LONGEST}} is not a quantity", remedy)
    if abs(written) >= 10**LONGEST if isinstance(written, int) else len(str(written)) > LONGEST:
        raise QuantityError(f"a quantity has {LONGEST} characters at most", remedy)
    text = _tidy(str(written))
    value, rest = _split(re.sub(r"^[-+] ?", "", text), text, remedy)
    if feet := _FEET.match(rest):
        inches, rest = _split(rest[feet.end() :], text, remedy)
        if readings(rest) != readings("in"):
            raise QuantityError(f"what follows the feet in '{text}' is not in inches", 'Write "18 ft 6 in"')
        value = 12 * value + inches
    value = -value if text.startswith("-") else value
    if not unit and rest not in ("", "%"):
        raise QuantityError(f"'{text}' has a unit, but this is a plain number", remedy)
    if unit and not rest:
        raise QuantityError(f"{text} has no unit", remedy)
    value = _convert(value, rest, unit, remedy) if unit else value / 100 if rest else value
    if not math.isfinite(value):
        raise QuantityError(f"'{text}' is not a finite number", remedy)
    return value


def _convert(value: float, written: str, unit: str, remedy: str) -> float:
    offset = 0.0
    if unit in ("bar gauge", "bar abs"):
        if datum := _DATUM.search(written):
            is_gauge = (datum[1] or datum[2]).lower().startswith("g")
            offset = ATMOSPHERE * (is_gauge - (unit == "bar gauge"))
            written = written[: datum.start()]
        unit = "bar"
    if written.lower() in ("ton", "tons"):
        raise QuantityError("a ton may be metric, long or short", "Write t for 1000 kg, or LT for 2240 lb")
    if not readings(written):
        raise QuantityError(f"'{written}' is not a unit that is known here", suggest(written, NAMES, remedy))
    for wanted in readings(unit)[:1]:
        for meant in readings(written):
            if meant.powers == wanted.powers:
                return float(f"{value * meant.size / wanted.size + offset:.12g}")
    raise QuantityError(f"'{written}' is the wrong kind of unit", remedy)
