"""The assembly as binary glTF: metres, Y up, one mesh for each part and one node for each instance."""

import json
import struct
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from steamwright.assemblies.model import Model
from steamwright.exports.animation import TIMES, Track, animations, track
from steamwright.exports.step import group_name
from steamwright.parts.part import Part

METRES = 1e-3
Z_UP_TO_Y_UP = [-(0.5**0.5), 0.0, 0.0, 0.5**0.5]
FLOAT, UNSIGNED_INT = 5126, 5125
VERTEX_DATA, INDEX_DATA = 34962, 34963


class _Buffer:
    def __init__(self) -> None:
        self.data = bytearray()
        self.views: list[dict[str, int]] = []
        self.accessors: list[dict[str, Any]] = []

    def add(self, values: ArrayLike, target: int | None = None) -> int:
        array = np.asarray(values, "<u4" if target == INDEX_DATA else "<f4")
        rows = array.reshape(len(array), -1)
        self.views.append(
            {"buffer": 0, "byteOffset": len(self.data), "byteLength": array.nbytes}
            | ({"target": target} if target else {})
        )
        self.data += array.tobytes()
        self.accessors.append(
            {
                "bufferView": len(self.views) - 1,
                "componentType": UNSIGNED_INT if target == INDEX_DATA else FLOAT,
                "count": len(rows),
                "type": {1: "SCALAR", 3: "VEC3", 4: "VEC4"}[rows.shape[1]],
                "min": rows.min(axis=0).tolist(),
                "max": rows.max(axis=0).tolist(),
            }
        )
        return len(self.accessors) - 1


def _mesh(part: Part, material: int, buffer: _Buffer) -> dict[str, Any]:
    mesh = part.mesh
    attributes = {
        "POSITION": buffer.add(mesh.vertices * METRES, VERTEX_DATA),
        "NORMAL": buffer.add(mesh.normals, VERTEX_DATA),
    }
    indices = buffer.add(mesh.triangles.ravel(), INDEX_DATA)
    return {
        "name": part.id,
        "primitives": [{"attributes": attributes, "indices": indices, "material": material}],
    }


def _at_rest(motion: Track) -> dict[str, list[float]]:
    return {
        "translation": (motion.positions[0] * METRES).tolist(),
        "rotation": motion.quaternions[0].tolist(),
    }


def _animation(
    name: str, tracks: dict[str, Track], node_of: dict[str, int], buffer: _Buffer
) -> dict[str, Any]:
    times, channels = buffer.add(TIMES), []
    samplers: list[dict[str, Any]] = []
    for body in (body for body in tracks if body in node_of):
        for path, values in (
            ("translation", tracks[body].positions * METRES),
            ("rotation", tracks[body].quaternions),
        ):
            channels.append({"sampler": len(samplers), "target": {"node": node_of[body], "path": path}})
            samplers.append({"input": times, "output": buffer.add(values), "interpolation": "LINEAR"})
    return {"name": name, "samplers": samplers, "channels": channels}


def write_glb(model: Model, path: Path) -> None:
    buffer, motions = _Buffer(), animations(model.machine)
    materials = list(dict.fromkeys(part.material for part in model.parts.values()))
    mesh_of = {key: index for index, key in enumerate(model.parts)}
    rest = next(iter(motions.values()), {})
    nodes: list[dict[str, Any]] = []
    node_of = {}
    for body, instances in model.machine.bodies().items():
        first = len(nodes)
        nodes += [
            {"name": each.name, "mesh": mesh_of[each.part], **_at_rest(track(each.frame.matrix[None]))}
            for each in instances
        ]
        node_of[body] = len(nodes)
        nodes.append(
            {
                "name": group_name(body),
                "children": list(range(first, len(nodes))),
                **(_at_rest(rest[body]) if body in rest else {}),
            }
        )
    nodes.append({"name": "assembly", "children": list(node_of.values()), "rotation": Z_UP_TO_Y_UP})
    tree: dict[str, Any] = {
        "asset": {"version": "2.0", "generator": f"Steamwright {model.title.version}"},
        "scene": 0,
        "scenes": [{"name": model.title.name, "nodes": [len(nodes) - 1]}],
        "nodes": nodes,
        "meshes": [_mesh(part, materials.index(part.material), buffer) for part in model.parts.values()],
        "materials": [
            {
                "name": material.name,
                "pbrMetallicRoughness": {
                    "baseColorFactor": [*(channel**2.2 for channel in material.rgb), 1],
                    "metallicFactor": 0.3,
                    "roughnessFactor": 0.6,
                },
            }
            for material in materials
        ],
    }
    if motions:
        tree["animations"] = [_animation(name, tracks, node_of, buffer) for name, tracks in motions.items()]
    tree |= {
        "accessors": buffer.accessors,
        "bufferViews": buffer.views,
        "buffers": [{"byteLength": len(buffer.data)}],
    }
    text = json.dumps(tree, separators=(",", ":")).encode()
    text += b" " * (-len(text) % 4)
    chunks = (
        struct.pack("<I4s", len(text), b"JSON")
        + text
        + struct.pack("<I4s", len(buffer.data), b"BIN\0")
        + buffer.data
    )
    path.write_bytes(struct.pack("<4sII", b"glTF", 2, 12 + len(chunks)) + chunks)
