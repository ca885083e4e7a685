"""A GLB, read back by trimesh, and the viewer's packed form, read back by the format's description."""

import json
import struct
from io import BytesIO

import numpy as np
import pytest
import trimesh

from calculations.worm.solids import Mesh, PairShape
from gearlab.output.models.packing import pack
from gearlab.output.models.pair import pair_scene
from gearlab.output.models.scene import Node, Scene, glb
from gearlab.output.models.shape import with_bodies


def box(*sides, moved=None):
    solid = trimesh.creation.box(sides, transform=moved)
    return Mesh(np.array(solid.vertices), np.array(solid.faces))


def test_a_glb_has_closed_named_solids_in_metres():
    pair = pair_scene(with_bodies(PairShape.standard(2, 32, 4, 10)))
    file = glb([*pair.nodes, Node("block", box(10, 20, 30), "rubber")])
    solids = {each.metadata["name"]: each for each in trimesh.load(BytesIO(file), "glb").dump()}
    assert solids.keys() == {"worm", "wheel-rim", "wheel-centre", "block"}
    assert all(each.is_volume for each in solids.values())
    assert solids["block"].volume == pytest.approx(6e-6)
    # da1 = 4·(10 + 2) = 48 mm, and aw = 4·(10 + 32)/2 = 84 mm.
    assert solids["worm"].bounds[:, 1] == pytest.approx([-0.108, -0.060], abs=1e-4)
    red, green, blue, _ = solids["wheel-rim"].visual.material.baseColorFactor
    assert red > green > blue
    assert struct.unpack_from("<I", file, 8) == (len(file),)
    assert len(file) % 4 == 0


def unpacked(model):
    """The header, and each part's mesh in its place."""
    (length,) = struct.unpack_from("<I", model)
    header = json.loads(model[4 : 4 + length])
    unsigned = [1, 256, 65536] @ np.frombuffer(model, np.uint8, offset=4 + length).reshape(3, -1)
    numbers, meshes = np.where(unsigned % 2, -(unsigned + 1) // 2, unsigned // 2), []
    for mesh in header["meshes"]:
        points, corners, numbers = np.split(numbers, np.cumsum([3 * mesh["vertices"], 3 * mesh["triangles"]]))
        triangles = corners.reshape(3, -1).T.copy()
        for start in (0, 1):
            triangles[start::2] = triangles[start::2].cumsum(axis=0)
        meshes.append(Mesh(mesh["step"] * points.reshape(3, -1).T.cumsum(axis=0), triangles))
    assert len(numbers) == 0
    return header, [placed(meshes[part["mesh"]], part.get("motion")) for part in header["parts"]]


def placed(mesh, motion):
    rows = np.reshape(motion, (4, 3)) if motion else np.eye(4, 3)
    return Mesh(mesh.vertices @ rows[:3] + rows[3], mesh.triangles)


@pytest.mark.parametrize(("sizes", "hand"), [((1, 63, 2, 16, -1), "left"), ((4, 28, 10, 8, 1), "right")])
def test_packing_moves_no_vertex_by_more_than_a_40000th_of_its_part(sizes, hand):
    scene = pair_scene(with_bodies(PairShape.standard(*sizes, hand=hand)))
    for node, mesh in zip(scene.nodes, unpacked(pack(scene))[1], strict=True):
        assert np.array_equal(mesh.triangles, node.mesh.triangles)
        assert np.abs(mesh.vertices - node.mesh.vertices).max() <= np.ptp(mesh.vertices, axis=0).max() / 40000


def test_moved_copies_share_a_mesh_and_a_longer_or_mirrored_one_does_not():
    random = np.random.default_rng(1)
    motions = [trimesh.transformations.random_rotation_matrix(random.random(3)) for _ in range(5)]
    original = box(4, 5, 30)
    meshes = [
        Mesh(original.vertices @ each[:3, :3] + 100 * random.random(3), original[1]) for each in motions
    ]
    meshes += [box(4, 5, 30.1), Mesh(original.vertices * [1, 1, -1], original.triangles)]
    nodes = [Node(f"bolt-{i}", mesh, "steel") for i, mesh in enumerate(meshes)]
    header, found = unpacked(pack(Scene(nodes, aw=80, ratio=-20)))
    assert [part["mesh"] for part in header["parts"]] == [0, 0, 0, 0, 0, 1, 2]
    for mesh, same in zip(meshes, found, strict=True):
        assert same.vertices == pytest.approx(mesh.vertices, abs=0.002)


def test_a_mistake_in_a_scene_is_named():
    with pytest.raises(ValueError, match="cap: the material 'wood'"):
        Node("cap", box(1, 1, 1), "wood")
    with pytest.raises(ValueError, match="cap: spin is 'left'"):
        Node("cap", box(1, 1, 1), "steel", spin="left")
    with pytest.raises(ValueError, match="More than one node is named cap"):
        Scene([Node("cap", box(1, 1, 1), "steel")] * 2, aw=80, ratio=-20)
