"""Model files, read back by other programs' readers."""

import json
import math
import re
import struct
import tomllib

import lib3mf
import numpy as np
import pytest
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepGProp import BRepGProp
from OCP.GeomAbs import GeomAbs_BSplineSurface
from OCP.GProp import GProp_GProps
from OCP.STEPControl import STEPControl_Reader
from OCP.TopAbs import TopAbs_FACE, TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS

from calculations import calculate
from calculations.worm.solids import wheel_solid, worm_solid
from gearlab.output.drawings import draw
from gearlab.output.models import step
from gearlab.output.models.export import ModelExport, exported_shape, model_file
from scripts.lowest_versions import ROOT
from tests.output.drawings.samples import dimension_texts, sheet_for
from tests.support.exact_worm import ExactWorm, on_faces, solid

PLAIN = {"z1": 2, "z2": 32, "m": 4, "q": 10, "x": 0}
POINTED = {"z1": 1, "z2": 28, "m": 2, "q": 8, "x": 1, "hand": "left", "profile": "ZN"}
UNDERCUT = {"z1": 4, "z2": 28, "m": 8, "q": 10, "x": -1, "hand": "left", "profile": "ZI"}


def exported(name, file_format, pair=PLAIN, backlash=0, quality="export"):
    shape = exported_shape(calculate("worm", pair), backlash)
    return model_file(ModelExport(name, shape, file_format, quality))


def read_stl(content):
    """As a slicer does, it joins corners that have the same coordinates."""
    (count,) = struct.unpack_from("<I", content, 80)
    assert len(content) == 84 + 50 * count
    facets = np.frombuffer(content, np.uint8, offset=84).reshape(count, 50)
    corners = (facets[:, 12:48].copy().view("<f4") + np.float32(0)).reshape(-1, 3)
    _, first, triangles = np.unique(corners.view("V12").ravel(), return_index=True, return_inverse=True)
    return corners[first].astype(float), triangles.reshape(-1, 3)


@pytest.mark.parametrize("pair", [PLAIN, POINTED, UNDERCUT])
def test_an_stl_is_closed_once_its_corners_are_joined(pair):
    for name, genus in (("worm", 0), ("wheel", 1)):
        vertices, triangles = read_stl(exported(name, "stl", pair))
        edges = np.stack([triangles, np.roll(triangles, 1, axis=1)]).reshape(2, -1)
        assert (edges[0] != edges[1]).all()
        assert len(np.unique(edges[0] * len(vertices) + edges[1])) == edges.shape[1]
        assert solid(vertices, triangles).genus() == genus


@pytest.mark.parametrize("backlash", [0.01, 0.3])
def test_an_stl_has_the_backlash_that_was_asked_for(backlash):
    exact = ExactWorm(**PLAIN)
    _, plays = exact.through_a_cycle(on_faces(*read_stl(exported("wheel", "stl", backlash=backlash)), exact))
    assert plays == pytest.approx(backlash, rel=0.1)


def test_a_3mf_passes_the_strict_reader(tmp_path):
    (path := tmp_path / "pair.3mf").write_bytes(exported("pair", "3mf"))
    model = lib3mf.get_wrapper().CreateModel()
    reader = model.QueryReader("3mf")
    reader.SetStrictModeActive(True)
    reader.ReadFromFile(str(path))
    assert (reader.GetWarningCount(), model.GetUnit()) == (0, lib3mf.ModelUnit.MilliMeter)
    objects, found = model.GetMeshObjects(), {}
    while objects.MoveNext():
        mesh = objects.GetCurrentMeshObject()
        assert mesh.IsManifoldAndOriented()
        found[mesh.GetName()] = mesh.GetOutbox()
    assert list(found) == ["worm", "wheel"]
    assert model.GetBuildItems().Count() == 2
    assert found["worm"].MinCoordinate[1] == pytest.approx(-84 - 24, abs=0.01)


def test_a_glb_has_the_parts_in_their_places_in_metres():
    content = exported("pair", "glb", quality="screen")
    document = json.loads(content[20 : 20 + struct.unpack_from("<I", content, 12)[0]])
    worm, wheel = document["nodes"]
    assert (worm["name"], wheel["name"]) == ("worm", "wheel")
    place = document["accessors"][document["meshes"][worm["mesh"]]["primitives"][0]["attributes"]["POSITION"]]
    assert (place["min"][1] + place["max"][1]) / 2 * worm["scale"][1] == pytest.approx(-0.084, abs=1e-4)


def pieces(shape, kind):
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def volume(shape):
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(shape, properties)
    return properties.Mass()


def on_splines(shape, most):
    """Points on the first spline faces that are near the worm."""
    faces = (TopoDS.Face(each) for each in pieces(shape, TopAbs_FACE))
    splines = [
        BRep_Tool.Surface_s(f) for f in faces if BRepAdaptor_Surface(f).GetType() == GeomAbs_BSplineSurface
    ]
    lowest = sorted(splines, key=lambda each: each.Value(0.5, 0.5).Y())[:most]
    steps = np.linspace(0, 1, 24).tolist()
    return np.array([each.Value(u, v).Coord() for each in lowest for u in steps for v in steps])


@pytest.mark.parametrize("pair", [POINTED, UNDERCUT])
def test_a_step_file_reads_back_as_two_valid_solids_that_mesh(pair, tmp_path, capfd):
    (path := tmp_path / "pair.step").write_bytes(exported("pair", "step", pair))
    assert capfd.readouterr().out == ""
    reader = STEPControl_Reader()
    reader.ReadFile(str(path))
    reader.TransferRoots()
    worm, wheel = pieces(reader.OneShape(), TopAbs_SOLID)
    shape, exact = exported_shape(calculate("worm", pair)), ExactWorm(**pair)
    for part, mesh in ((worm, worm_solid(shape)), (wheel, wheel_solid(shape))):
        assert BRepCheck_Analyzer(part).IsValid()
        assert volume(part) == pytest.approx(solid(*mesh).volume(), rel=0.002)
    depth, _, radius = exact.depth(on_splines(worm, 40))
    assert np.abs(depth[radius > exact.root + 0.01]).max() < 0.005
    assert abs(exact.through_a_cycle(on_splines(wheel, 120))[0]) < 0.005


def test_the_message_for_a_missing_extra_names_the_extras_own_pin():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    assert project["optional-dependencies"]["step"] == [step.REQUIREMENT]


def test_the_models_have_the_sizes_on_the_working_drawings():
    sheet = sheet_for(**PLAIN, b1=70, daM2=141)
    shape, texts = (
        exported_shape(sheet),
        {name: dimension_texts(draw(name, sheet)) for name in ("worm", "wheel")},
    )
    worm, wheel = worm_solid(shape).vertices, wheel_solid(shape).vertices
    radii, end = np.hypot(*wheel[:, :2].T), worm[worm[:, 0] < worm[:, 0].min() + 5]
    measured = {
        "worm": (np.ptp(worm[:, 0]), np.ptp(end[:, 1])),
        "wheel": (2 * radii.min(), 2 * radii.max(), np.ptp(wheel[:, 2])),
    }
    for name, sizes in measured.items():
        written = [float(found[0]) for text in texts[name] if (found := re.search(r"\d+(\.\d+)?", text))]
        for size in sizes:
            assert any(math.isclose(size, each, abs_tol=0.01) for each in written), (name, size)
