"""Makes gallery.md and gallery/ from the design that `steamwright new` prints for each kind.

usage: python docs/make_gallery.py [KIND]...

The page and the design files are always written. With KINDs, only those are built for their pictures.
"""

import sys
import tempfile
from pathlib import Path

from PIL import Image

import steamwright as sw
from steamwright.kinds import KINDS, kind_named

DOCS = Path(__file__).parent
FOLDER = DOCS / "gallery"
LARGEST = (320, 240)  # pixels
COLOURS = 96
HEAD = """\
# Gallery

Every kind, as built from the design that `steamwright new KIND` prints. Each name leads to that file.

```sh
steamwright build docs/gallery/valve.toml -o out
```

`make gallery` makes this page and its pictures, and `make gallery KINDS="valve spring"` only those pictures.

| Picture | Kind | Makes |
|---|---|---|
"""


def page() -> str:
    rows = (
        f"| ![{kind.TITLE}](gallery/{name}.png) | [`{name}`](gallery/{name}.toml) | {kind.SUMMARY} |\n"
        for name, kind in ((name, kind_named(name)) for name in KINDS)
    )
    return HEAD + "".join(rows)


def draw(name: str) -> None:
    """The build's own `preview.png`, made small."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch) / name
        sw.export(sw.build(sw.load(FOLDER / f"{name}.toml"), check=False), folder, only="preview")
        with Image.open(folder / "preview.png") as picture:
            picture.thumbnail(LARGEST, Image.Resampling.LANCZOS)
            picture.quantize(COLOURS).save(FOLDER / f"{name}.png", optimize=True)


def main(names: list[str]) -> int:
    if unknown := [name for name in names if name not in KINDS]:
        print(f"Not a kind: {', '.join(unknown)}. The kinds are: {', '.join(KINDS)}", file=sys.stderr)
        return 2
    FOLDER.mkdir(exist_ok=True)
    (DOCS / "gallery.md").write_text(page(), "utf-8")
    for name in KINDS:
        (FOLDER / f"{name}.toml").write_text(kind_named(name).TEMPLATE, "utf-8")
    for name in names or KINDS:
        print(name, flush=True)
        draw(name)
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
