"""Names as people type them: in any case, with hyphens or spaces, and in American spelling."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

# Both the typed and the known name are folded, so a rule that also hits another word does no harm.
_ALIKE = (
    ("ä", "ae"),
    ("ö", "oe"),
    ("ü", "ue"),
    ("centered", "centred"),
    ("centering", "centring"),
    ("center", "centre"),
    ("meter", "metre"),
    ("miter", "mitre"),
    ("fiber", "fibre"),
    ("draft", "draught"),
    ("gage", "gauge"),
    ("disk", "disc"),
    ("tire", "tyre"),
    ("gray", "grey"),
    ("mold", "mould"),
    ("aluminum", "aluminium"),
    ("iz", "is"),
    ("our", "or"),
    ("ll", "l"),
)


@lru_cache(maxsize=8192)
def folded(name: str) -> str:
    """The same for every way of typing a name. Dots stay."""
    name = re.sub(r"[\s_\-‐-—−\u00ad\u200b\u2060\ufeff]", "", unicodedata.normalize("NFKC", name).casefold())
    for typed, known in _ALIKE:
        name = name.replace(typed, known)
    return name


def meant(typed: str, known: Iterable[str]) -> str | None:
    """The known name that was typed, if any."""
    alike = [name for name in known if folded(name) == folded(typed)]
    return typed if typed in alike else next(iter(alike), None)
