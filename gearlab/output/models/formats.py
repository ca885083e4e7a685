"""Meshes as STL and 3MF files, in mm."""

import io
import struct
import zipfile
from collections.abc import Mapping
from xml.sax.saxutils import quoteattr

import numpy as np

from calculations.worm.solids import Mesh

_STL_HEADER = b"GearLab worm gearing, in millimetres".ljust(80)
_STL_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("unused", "<u2")])

_XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_MODEL = "3D/3dmodel.model"
_CONTENT_TYPES = (
    f'<Types xmlns="{_PACKAGE}/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>'
    "</Types>"
)
_RELATIONSHIPS = (
    f'<Relationships xmlns="{_PACKAGE}/relationships">'
    f'<Relationship Id="model" Target="/{_MODEL}"'
    ' Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>'
    "</Relationships>"
)


def stl(parts: Mapping[str, Mesh]) -> bytes:
    """A binary STL file. It has no place for the parts' names."""
    corners = np.concatenate([mesh.vertices[mesh.triangles] for mesh in parts.values()])
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facets = np.zeros(len(corners), _STL_FACET)
    facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    facets["corners"] = corners
    return _STL_HEADER + struct.pack("<I", len(facets)) + facets.tobytes()


def three_mf(parts: Mapping[str, Mesh]) -> bytes:
    """A 3MF package with one named object for each part."""
    objects = "".join(_object(number, *part) for number, part in enumerate(parts.items(), 1))
    items = "".join(f'<item objectid="{number}"/>' for number in range(1, len(parts) + 1))
    model = (
        '<model unit="millimeter" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">'
        f'<metadata name="Application">GearLab</metadata><resources>{objects}</resources>'
        f"<build>{items}</build></model>"
    )
    files = {"[Content_Types].xml": _CONTENT_TYPES, "_rels/.rels": _RELATIONSHIPS, _MODEL: model}
    package = io.BytesIO()
    with zipfile.ZipFile(package, "w") as archive:
        for name, text in files.items():
            # A bare ZipInfo has a fixed date, so the same pair gives the same bytes.
            archive.writestr(zipfile.ZipInfo(name), _XML + text, zipfile.ZIP_DEFLATED, compresslevel=1)
    return package.getvalue()


def _object(number: int, name: str, mesh: Mesh) -> str:
    vertices = '<vertex x="%.5f" y="%.5f" z="%.5f"/>\n' * len(mesh.vertices)
    triangles = '<triangle v1="%d" v2="%d" v3="%d"/>\n' * len(mesh.triangles)
    return (
        f'<object id="{number}" name={quoteattr(name)} type="model"><mesh>'
        f"<vertices>{vertices % tuple(mesh.vertices.ravel().tolist())}</vertices>"
        f"<triangles>{triangles % tuple(mesh.triangles.ravel().tolist())}</triangles>"
        "</mesh></object>"
    )
