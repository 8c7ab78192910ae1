"""A model that shows itself in Jupyter."""

import html
import io
import tempfile
from dataclasses import fields
from pathlib import Path

from steamwright.assemblies.model import Model

HEIGHT = 600  # pixels


class ShownModel(Model):
    def _repr_html_(self) -> str:
        """The preview, in a frame that keeps its scripts and styles apart from the notebook's."""
        from steamwright.exports.preview import write_preview

        with tempfile.TemporaryDirectory() as scratch:
            write_preview(self, False, path := Path(scratch) / "preview.html")
            page = html.escape(path.read_text("utf-8"))
        return f'<iframe srcdoc="{page}" style="width: 100%; height: {HEIGHT}px; border: 0"></iframe>'

    def _repr_png_(self) -> bytes:
        """For readers that run no scripts."""
        from steamwright.exports.picture import picture
        from steamwright.exports.scene import scene_of

        stream = io.BytesIO()
        picture(scene_of(self), self.outline.eye, pixels=HEIGHT).save(stream, "PNG")
        return stream.getvalue()


def shown(model: Model) -> Model:
    return ShownModel(**{each.name: getattr(model, each.name) for each in fields(model) if each.init})
