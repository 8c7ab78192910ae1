"""What a kind tells the report beyond its sheet."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

from steamwright.sizing.frames import Point
from steamwright.sizing.plots import Diagram

OTHER = "Other values"
EYE = (0.55, -1.0, 0.42)


def prefixed(prefix: str, subjects: Mapping[str, tuple[str, ...]]) -> dict[str, tuple[str, ...]]:
    """The subjects of a machine that is part of another, where its values start with `prefix`."""
    return {heading: tuple(prefix + each for each in patterns) for heading, patterns in subjects.items()}


@dataclass(frozen=True)
class Outline:
    words: Mapping[str, str] = field(default_factory=dict)  # the part of the duty that is not numbers
    duty: tuple[str, ...] = ()  # the names of the values that are the rest of it
    labels: Mapping[str, str] = field(default_factory=dict)  # for parts of names that are not plain words
    # Headings in the order of the page, each with shell patterns for its values and checks.
    subjects: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    books: tuple[str, ...] = ()
    diagrams: tuple[Diagram, ...] = ()
    eye: Point = EYE  # the direction from which its picture is seen

    def label(self, name: str) -> str:
        """A value's name in words.

        >>> Outline(labels={"hp": "HP"}).label("hp.piston_rod.diameter")
        'HP piston rod diameter'
        """
        words = " ".join(self.labels.get(part, part.replace("_", " ")) for part in name.split("."))
        return words[:1].upper() + words[1:]

    def by_subject(self, names: Iterable[str]) -> dict[str, list[str]]:
        """Each name goes under the heading with the longest pattern that fits it."""
        patterns = [(pattern, heading) for heading, own in self.subjects.items() for pattern in own]
        patterns.sort(key=lambda each: -len(each[0]))
        found: dict[str, list[str]] = {heading: [] for heading in (*self.subjects, OTHER)}
        for name in names:
            found[next((head for pattern, head in patterns if fnmatchcase(name, pattern)), OTHER)].append(
                name
            )
        return {heading: own for heading, own in found.items() if own}
