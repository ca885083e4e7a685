"""A scene in the small form that the site's viewer loads. static/js/viewer/unpack.js reads it.

A GLB compresses badly, because nearly all its numbers differ. Here the vertices are rounded to a grid, and
each number is stored as its difference from a neighbour. Equal parts share a mesh, and the browser makes
the normals. There are no words in it, so every language shares one model.

The bytes are the length of a JSON header (uint32, little-endian), the header, and the numbers. For each
mesh those are all x, all y, all z, and the first, second and third corners of all triangles. A number is
three bytes with its sign in the lowest bit. All the low bytes come first, then the middle, then the high.
"""

import json
import struct
from typing import Any

import numpy as np

from calculations.worm.solids.mesh import Floats, Indices, Mesh
from gearlab.output.drawings.reducer.parts import Item
from gearlab.output.models.materials import MATERIALS
from gearlab.output.models.scene import Node, Scene

# Along a mesh's longest side. A coarser grid tilts small triangles enough to show in polished metal.
GRID_STEPS = 2**15
# A cell of a grid has two triangles, so a triangle is most like the one before the last.
_TRIANGLE_LAG = 2
_NEVER_CUT = {Item.WORM, Item.CAP_BOLT, Item.JOINT_BOLT, Item.BREATHER, Item.DRAIN_PLUG, Item.EYE_BOLT}


def pack(scene: Scene) -> bytes:
    meshes: list[Mesh] = []
    parts = [_part(node, scene) | _placing(node.mesh, meshes) for node in scene.nodes]
    grids, numbers = zip(*map(_on_grid, meshes), strict=True)
    header = {
        "up": [float(each) for each in scene.up],
        "ratio": round(scene.ratio, 9),
        "wormAxis": [0, round(-scene.aw, 3), 0],
        "materials": {node.material: MATERIALS[node.material]._asdict() for node in scene.nodes},
        "meshes": grids,
        "parts": parts,
    }
    text = json.dumps(header, separators=(",", ":"), allow_nan=False).encode()
    return struct.pack("<I", len(text)) + text + _byte_planes(np.concatenate(numbers))


def _part(node: Node, scene: Scene) -> dict[str, Any]:
    return {
        "name": node.name,
        "item": int(node.item),
        "material": node.material,
        "explode": np.round(node.explode, 2).tolist(),
        "spin": node.spin,
        "whole": _is_left_whole(node, scene),
    }


def _is_left_whole(node: Node, scene: Scene) -> bool:
    """As on a drawing, the cut goes round the worm and round a fastener that stands in its plane."""
    if node.spin == "wheel" or node.item == Item.WHEEL_BEARING:
        return not scene.cuts_wheel
    z = node.mesh.vertices[:, 2]
    return node.item in _NEVER_CUT and bool(z.min() < 0 < z.max())


def _placing(mesh: Mesh, meshes: list[Mesh]) -> dict[str, Any]:
    """Which of `meshes` this one is a moved copy of. It is added to them if it is new."""
    for index, other in enumerate(meshes):
        if (motion := _rigid_motion(other, mesh)) is not None:
            return {"mesh": index, "motion": (motion.round(6) + 0.0).ravel().tolist()}
    meshes.append(mesh)
    return {"mesh": len(meshes) - 1}


def _rigid_motion(source: Mesh, target: Mesh) -> Floats | None:
    """Four rows: where the x, y and z axes turn to, and the shift. None if the meshes are not alike."""
    if source.vertices.shape != target.vertices.shape:
        return None
    if not np.array_equal(source.triangles, target.triangles):
        return None
    start, end = source.vertices.mean(axis=0), target.vertices.mean(axis=0)
    # Kabsch's best rotation.
    left, _, right = np.linalg.svd((source.vertices - start).T @ (target.vertices - end))
    turn = left @ np.diag([1, 1, np.sign(np.linalg.det(left @ right))]) @ right
    miss = np.abs((source.vertices - start) @ turn + end - target.vertices).max()
    return np.vstack([turn, end - start @ turn]) if miss < _grid_step(source) / 4 else None


def _grid_step(mesh: Mesh) -> float:
    """A power of two. So faces that two parts share are mostly rounded alike."""
    return float(2 ** np.round(np.log2(np.ptp(mesh.vertices, axis=0).max() / GRID_STEPS)))


def _on_grid(mesh: Mesh) -> tuple[dict[str, float], Indices]:
    step = _grid_step(mesh)
    points = np.round(mesh.vertices / step).astype(np.int64)
    numbers = [_differences(points, 1), _differences(mesh.triangles.astype(np.int64), _TRIANGLE_LAG)]
    return {"step": step, "vertices": len(points), "triangles": len(mesh.triangles)}, np.concatenate(numbers)


def _differences(rows: Indices, lag: int) -> Indices:
    """Each row less the one `lag` rows before it, column after column."""
    differences = rows.copy()
    differences[lag:] -= rows[:-lag]
    return differences.T.ravel()


def _byte_planes(numbers: Indices) -> bytes:
    unsigned = (numbers << 1) ^ (numbers >> 63)
    if unsigned.max() >> 24:
        raise ValueError("A mesh is too small for its distance from the origin, or has too many vertices.")
    return b"".join((unsigned >> shift).astype(np.uint8).tobytes() for shift in (0, 8, 16))
