"""From the bytes of a design file to its table, forgiving what editors and typists do to TOML."""

import codecs
import json
import re
import tomllib
from pathlib import Path
from typing import Any

from steamwright.sizing.errors import DesignError

LARGEST_FILE = 1_000_000  # bytes; anything larger is some other kind of file
DEEPEST = 12  # tables and lists within each other
LONGEST_MENDED_LINE = 1000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_DOUBLE, _SINGLE = '"“”„«»', "'‘’‚"
_QUOTED = rf"[{_DOUBLE}].*?[{_DOUBLE}]|[{_SINGLE}].*?[{_SINGLE}]"
_BARE = rf"[^\s\[\]{{}}=#,{_DOUBLE}{_SINGLE}]"  # the first character of something without quotes
_HEADER = re.compile(r"(\[\[?)([^\[\]#]+)(\]\]?)\s*(?:#.*)?")
_PAIR = re.compile(rf"([^=#\[{{]+)=\s*({_QUOTED}|{_BARE}[^#]*?)\s*(?:#.*)?")
_IN_BRACKETS = re.compile(
    rf"#.*|(?:{_QUOTED})(?=\s*(?:[\]}}=#,]|$))|{_BARE}[^\[\]{{}}=#,]*|(?P<space>\s)",
)
_TEXT_OR_COMMENT = re.compile(r'"(?:[^"\\\n]|\\.)*+"?|\'[^\'\n]*+\'?|#.*')
_LONG_KEY = re.compile(rf"(?:\.[^.=,\n]*+){{{DEEPEST}}}")
_FORM = 'Write each line as key = value, with text and quantities in quotes: speed = "75 rpm"'


def too_deep() -> DesignError:
    return DesignError("", f"tables or lists are nested more than {DEEPEST} deep", "Flatten them")


def _decoded(raw: bytes) -> str:
    encodings = [encoding for mark, encoding in _MARKS if raw.startswith(mark)][:1]
    if not encodings and b"\0" in raw[:2]:
        encodings = ["utf-16-le" if raw[0] else "utf-16-be"]
    for encoding in encodings or ("utf-8", "cp1252"):
        try:
            text = raw.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text and not text.startswith("{\\rtf"):
            return re.sub("\r+\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a"))
    remedy = "Save it as plain text in UTF-8, and not as a word processor's document"
    raise DesignError("", "this is not text in UTF-8, UTF-16 or Windows-1252", remedy)


def _loaded(text: str) -> dict[str, Any]:
    # The parser takes minutes over a key with enough dots, so the nesting is measured first.
    bare, depth = _TEXT_OR_COMMENT.sub("", text), 0
    for bracket in re.finditer(r"[\[\]{}]", bare):
        depth = depth + 1 if bracket[0] in "[{" else max(depth - 1, 0)
        if depth > DEEPEST:
            raise too_deep()
    if _LONG_KEY.search(bare):
        raise too_deep()
    return tomllib.loads(text)


def _is_toml(text: str) -> bool:
    try:
        tomllib.loads(text)
    except (ValueError, RecursionError):
        return False
    return True


def _value(typed: str) -> str:
    if _is_toml(f"key = {typed}"):
        return typed
    return json.dumps(typed[1:-1] if re.fullmatch(_QUOTED, typed) else typed, ensure_ascii=False)


def _key(typed: str) -> str:
    steps = (step.strip().strip(_DOUBLE + _SINGLE) for step in typed.split("."))
    return ".".join(json.dumps(step, ensure_ascii=False) for step in steps)


def _word(found: re.Match[str]) -> str:
    if found["space"] or found[0].startswith("#"):
        return " "
    is_key = found.string[found.end() :].lstrip().startswith("=")
    return _key(found[0]) if is_key else _value(found[0].strip())


def _mended(line: str) -> str:
    """As TOML, if it had curly or missing quotes, an inch mark, odd spaces, or spaces in its key."""
    if len(line) > LONGEST_MENDED_LINE or not line or _is_toml(line):
        return line
    line = re.sub("[\u200b\u2060\ufeff]", "", line).strip()
    if re.fullmatch("```[a-z]*", line):  # copied from a page with its fence
        return ""
    if header := _HEADER.fullmatch(line):
        return header[1] + _key(header[2]) + header[3]
    # The last pair of a list that began on an earlier line ends in a bracket.
    if (pair := _PAIR.fullmatch(line)) and not pair[2].endswith(("]", "}", ",")):
        return f"{_key(pair[1])} = {_value(pair[2])}"
    return _IN_BRACKETS.sub(_word, line)


def _mended_text(text: str) -> str:
    lines, is_within_text = [], False
    for line in text.split("\n"):
        marks = len(re.findall(r"(?:^|=\s*)(?:\"{3}|'{3})|(?:\"{3}|'{3})\s*$", line[:LONGEST_MENDED_LINE]))
        lines.append(line if is_within_text or marks else _mended(line))
        is_within_text ^= marks % 2 == 1
    return "\n".join(lines)


def _fault(error: Exception, text: str) -> DesignError:
    found = re.fullmatch(r"(.*) \(at line (\d+), column \d+\)", str(error), re.DOTALL)
    lines = text.rstrip().split("\n")
    number = min(int(found[2]), len(lines)) if found else len(lines)
    reason, line = found[1] if found else str(error), lines[number - 1].strip()[:60]
    if reason.startswith(("Cannot overwrite", "Cannot declare")):
        return DesignError(f"line {number}", f"`{line}` repeats an earlier key", "Remove one of the two")
    return DesignError(f"line {number}", f"`{line}` is not valid TOML ({reason:.100})", _FORM)


def table_of(text: str) -> dict[str, Any]:
    """Valid TOML is never touched."""
    try:
        try:
            return _loaded(text)
        except tomllib.TOMLDecodeError:
            return _loaded(_mended_text(text))
    except DesignError:
        raise
    except (ValueError, RecursionError) as error:
        raise _fault(error, text) from None


def value_of(text: str) -> Any:
    """What follows the equals sign of `--set`: a TOML value, or else the text itself."""
    try:
        return (table_of if text.startswith(("[", "{", *_DOUBLE)) else _loaded)(f"value = {text}")["value"]
    except (ValueError, RecursionError):
        return text


def read_table(path: Path) -> dict[str, Any]:
    try:
        with path.open("rb") as stream:
            raw = stream.read(LARGEST_FILE + 1)
        if len(raw) > LARGEST_FILE:
            cause = f"this file is too large to be a design, at over {LARGEST_FILE / 1e6:g} MB"
            raise DesignError("", cause, "Name a .toml design file")
        return table_of(_decoded(raw))
    except OSError as error:
        remedy = "Check the path; `steamwright new` prints a design to start from"
        raise DesignError("", f"it cannot be read ({error.strerror})", remedy, str(path)) from None
    except DesignError as error:
        raise error.in_file(str(path)) from None
