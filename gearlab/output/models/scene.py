"""A scene: named parts in the pair's frame, and the same as a GLB file.

All sizes are in mm. The wheel's axis is Z, and the worm's axis is parallel to X at y = −aw.
"""

import json
import struct
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from calculations.worm.solids import Mesh
from gearlab.output.models.materials import MATERIALS

Vector = tuple[float, float, float]

_METRES_IN_A_MM = 0.001
# glTF's codes for the type of a number, and for what a buffer holds.
_FLOAT, _UNSIGNED_INT = 5126, 5125
_VERTICES, _INDICES = 34962, 34963


@dataclass(frozen=True, eq=False)
class Node:
    """One part, in its place in the assembly.

    `name` is unique and stable, and no user sees it. `material` is a key of `MATERIALS`. `item` is the
    number in the general view's parts list, or 0. `explode` is the part's shift when it is fully taken out.
    `spin` is "worm" or "wheel" for a part that turns with that shaft.

    The mesh must be closed, or its cut face cannot be filled. It may hold several solids.
    """

    name: str
    mesh: Mesh
    material: str
    item: int = 0
    explode: Vector = (0, 0, 0)
    spin: str | None = None

    def __post_init__(self) -> None:
        if self.material not in MATERIALS:
            raise ValueError(f"{self.name}: the material {self.material!r} is not one of {list(MATERIALS)}.")
        if self.spin not in (None, "worm", "wheel"):
            raise ValueError(f"{self.name}: spin is {self.spin!r}, and must be 'worm', 'wheel' or None.")
        if not len(self.mesh.triangles):
            raise ValueError(f"{self.name}: the mesh has no triangles.")


@dataclass(frozen=True, eq=False)
class Scene:
    """What the site's viewer shows.

    `aw` and `ratio` are those of the `PairShape`. `up` is the vertical, along one of the axes.
    The viewer cuts in the wheel's middle plane. It leaves the worm whole, and the wheel with its shaft and
    bearings too, unless `cuts_wheel`.
    """

    nodes: Sequence[Node]
    aw: float
    ratio: float
    up: Vector = (0, 1, 0)
    cuts_wheel: bool = False

    def __post_init__(self) -> None:
        names = [node.name for node in self.nodes]
        if repeated := sorted({name for name in names if names.count(name) > 1}):
            raise ValueError(f"More than one node is named {', '.join(repeated)}.")


def glb(nodes: Sequence[Node]) -> bytes:
    """A binary glTF 2.0 file that needs no extension.

    The vertices are in mm, and each node scales them to glTF's metres. There are no normals, since they
    would split the vertices along sharp edges, and a solid would no longer be closed.
    """
    materials = list(dict.fromkeys(node.material for node in nodes))
    arrays = [
        array
        for node in nodes
        for array in (node.mesh.vertices.astype("<f4"), node.mesh.triangles.astype("<u4").ravel())
    ]
    offsets = np.cumsum([0, *(array.nbytes for array in arrays)]).tolist()
    document = {
        "asset": {"version": "2.0", "generator": "GearLab"},
        "scene": 0,
        "scenes": [{"nodes": list(range(len(nodes)))}],
        "nodes": [
            {"name": node.name, "mesh": i, "scale": [_METRES_IN_A_MM] * 3} for i, node in enumerate(nodes)
        ],
        "meshes": [_mesh(node, 2 * i, materials.index(node.material)) for i, node in enumerate(nodes)],
        "materials": [_material(name) for name in materials],
        "accessors": [_accessor(array, i) for i, array in enumerate(arrays)],
        "bufferViews": [_buffer_view(array, offsets[i]) for i, array in enumerate(arrays)],
        "buffers": [{"byteLength": offsets[-1]}],
    }
    text = json.dumps(document, separators=(",", ":")).encode()
    chunks = _chunk(b"JSON", text + b" " * (-len(text) % 4))
    chunks += _chunk(b"BIN\0", b"".join(array.tobytes() for array in arrays))
    return struct.pack("<4sII", b"glTF", 2, 12 + len(chunks)) + chunks


def _mesh(node: Node, accessor: int, material: int) -> dict[str, Any]:
    primitive = {"attributes": {"POSITION": accessor}, "indices": accessor + 1, "material": material}
    return {"name": node.name, "primitives": [primitive]}


def _material(name: str) -> dict[str, Any]:
    colour, metallic, roughness, _ = MATERIALS[name]
    factors = {"baseColorFactor": [*colour, 1], "metallicFactor": metallic, "roughnessFactor": roughness}
    return {"name": name, "pbrMetallicRoughness": factors}


def _accessor(array: np.ndarray, view: int) -> dict[str, Any]:
    accessor = {"bufferView": view, "count": len(array)}
    if array.ndim == 1:
        return accessor | {"componentType": _UNSIGNED_INT, "type": "SCALAR"}
    bounds = {"min": array.min(axis=0).tolist(), "max": array.max(axis=0).tolist()}
    return accessor | {"componentType": _FLOAT, "type": "VEC3"} | bounds


def _buffer_view(array: np.ndarray, offset: int) -> dict[str, int]:
    target = _INDICES if array.ndim == 1 else _VERTICES
    return {"buffer": 0, "byteOffset": offset, "byteLength": array.nbytes, "target": target}


def _chunk(kind: bytes, content: bytes) -> bytes:
    return struct.pack("<I4s", len(content), kind) + content
