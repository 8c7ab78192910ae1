"""Two shapes that are made without the kernel's booleans or mesher, against what they stand for."""

import math

import cadquery as cq
import numpy as np
import pytest
from pytest import approx

from steamwright.parts.solids import pierced_face
from steamwright.parts.springs.wire import WireHelix, coil, coil_mesh


@pytest.mark.parametrize(
    ("place", "share"),
    [(40, 1), (50, 0.5), (30, 0.5), (70, 0), (10, 0)],
    ids=["in the band", "on the rim", "on the opening", "outside", "in the opening"],
)
def test_a_hole_takes_only_what_it_covers(place, share):
    face = pierced_face(100, 60, 4, [(0, place)])
    assert face.isValid()
    assert math.pi * (50**2 - 30**2) - face.Area() == approx(share * math.pi * 2**2, abs=0.2)


@pytest.mark.parametrize("helix", [WireHelix(7.7, 63, 6, 82), WireHelix(2, 12, 8.5, 40)], ids=str)
def test_a_coils_mesh_lies_on_its_solid(helix):
    solid, mesh = coil(helix), coil_mesh(helix)
    assert mesh.is_closed and mesh.manifold().volume() == approx(solid.Volume(), rel=0.02)
    assert mesh.bounds[:, 2] == approx([0, helix.length], abs=mesh.tolerance)
    corners = mesh.vertices[mesh.triangles]
    facing = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    assert ((facing * mesh.normals[mesh.triangles[:, 0]]).sum(axis=1) > 0).all()
    for face, own in zip(
        solid.Faces(), np.split(corners, np.cumsum(mesh.triangles_per_face)[:-1]), strict=True
    ):
        for triangle in own[:: len(own) // 3 + 1].astype(float):
            assert face.distance(cq.Vertex.makeVertex(*triangle[1:].mean(axis=0))) < mesh.tolerance
