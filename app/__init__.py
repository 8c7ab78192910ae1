"""Steamwright: steam engines from a duty to solids, a moving assembly and drawings.

What `__all__` names is the public interface, described in docs/python.md. All else may change.
"""

from steamwright.api import build, design, export, load, size
from steamwright.sizing.errors import DesignError
from steamwright.version import VERSION as __version__

__all__ = ["DesignError", "__version__", "build", "design", "export", "load", "size"]
