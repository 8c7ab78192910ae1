"""Binary STL, from the mesh that a part already has."""

from pathlib import Path

import numpy as np

from steamwright.parts.part import Part


def write_stl(part: Part, path: Path) -> None:
    points, triangles = part.mesh.welded
    corners = points[triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facets = np.zeros(len(corners), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    facets["corners"] = corners
    header = f"Steamwright {part.id}, mm".encode()[:80].ljust(80)
    path.write_bytes(header + len(facets).to_bytes(4, "little") + facets.tobytes())
