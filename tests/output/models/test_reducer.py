"""The reducer's solids are judged from their meshes alone, by manifold3d's booleans and sections."""

import re
from collections import Counter
from dataclasses import replace
from itertools import combinations, cycle
from typing import NamedTuple

import numpy as np
import pytest
import shapely
from manifold3d import Error, Manifold, Mesh64

from calculations.worm.solids import PairShape
from gearlab.output.drawings.reducer.parts import parts_list
from gearlab.output.drawings.worm.rim import rim_of
from gearlab.output.models.delivery import compressed_model
from gearlab.output.models.reducer import HOLDS, housing_sizes, reducer_scene
from tests.output.drawings.samples import LAYOUTS, extreme_pairs, sheet_for, standard_pairs

# In centre distances: 0.1 mm in a reducer of 100 mm. Facets of fitted cylinders cross by less.
HAIR = 0.001
# The axes of the overall length, width and height.
AXES = {"below": (0, 2, 1), "above": (0, 2, 1), "side": (0, 1, 2), "vertical": (1, 2, 0)}
UP = {"below": (0, 1, 0), "above": (0, -1, 0), "side": (0, 0, -1), "vertical": (-1, 0, 0)}
# Nodes that share the number of the part that they belong to.
UNLISTED = re.compile(r".*-(nut|glass)(-\d)?|hatch-screw-\d|wheel-(centre|shaft|key|spacer)")

*_, THINNEST, STOUTEST = EXTREMES = extreme_pairs()
CASES = [
    *zip([*EXTREMES[:4], *standard_pairs(4, seed=13)], cycle(LAYOUTS), strict=False),
    (THINNEST, "below"),
    (STOUTEST, "vertical"),
]


class Reducer(NamedTuple):
    pair: PairShape
    layout: str
    scene: object
    solids: dict


def solid_of(mesh):
    return Manifold(Mesh64(np.ascontiguousarray(mesh.vertices), mesh.triangles.astype(np.uint64)))


@pytest.fixture(scope="module", params=range(len(CASES)), ids=lambda i: f"{CASES[i][1]}-{i}")
def reducer(request):
    sizes, layout = CASES[request.param]
    pair = replace(PairShape.standard(**sizes), hand="left" if request.param % 3 == 1 else "right")
    scene = reducer_scene(pair, layout)
    return Reducer(pair, layout, scene, {node.name: solid_of(node.mesh) for node in scene.nodes})


def overlap(first, second, aw):
    """Whether two solids share anything that is thicker than a hair."""
    a, b = np.reshape(first.bounding_box(), (2, 3)), np.reshape(second.bounding_box(), (2, 3))
    if (np.minimum(a[1], b[1]) - np.maximum(a[0], b[0]) < HAIR * aw).any():
        return False
    shared = (first ^ second).decompose()
    return any(2 * piece.volume() > HAIR * aw * piece.surface_area() > 1e-9 for piece in shared)


def clashes(solids, aw):
    def is_thread(*names):
        return any(name.startswith("rim-screw") for name in names) and {"wheel-rim", "wheel-centre"} & {
            *names
        }

    pairs = combinations(solids, 2)
    return [(a, b) for a, b in pairs if not is_thread(a, b) and overlap(solids[a], solids[b], aw)]


def holes_in(solid, axis, level):
    """The round holes in a section at right angles to an axis, as (centre, diameter)."""
    turn = np.roll(np.eye(3), 2 - axis, axis=0)
    rings = solid.transform(np.column_stack([turn, np.zeros(3)])).slice(level).to_polygons()
    for ring in rings:
        shape = shapely.Polygon(ring)
        radius = shapely.minimum_bounding_radius(shape)
        if not shape.exterior.is_ccw and shape.area > 0.97 * np.pi * radius**2:
            yield np.array([*shape.centroid.coords[0], level]) @ turn, 2 * radius


def test_every_item_is_there_in_its_number(reducer):
    counted = Counter(node.item for node in reducer.scene.nodes if not UNLISTED.fullmatch(node.name))
    assert counted == {part.number: part.quantity for part in parts_list(rim_of(sheet_for()))}


def test_every_part_is_closed_and_in_one_piece(reducer):
    for name, solid in reducer.solids.items():
        assert solid.status() == Error.NoError, name
        assert solid.volume() > 0, name
        assert "bearing" in name or len(solid.decompose()) == 1, name


def test_no_two_parts_overlap(reducer):
    assert clashes(reducer.solids, reducer.pair.aw) == []


def test_a_cover_pushed_in_by_three_hairs_is_seen_to_overlap(reducer):
    aw, solids = reducer.pair.aw, reducer.solids
    pushed = solids["worm-cap-right"].translate((-3 * HAIR * aw, 0, 0))
    assert overlap(pushed, solids["worm-shims-right"], aw)


def test_no_two_parts_overlap_when_exploded(reducer):
    moved = {node.name: reducer.solids[node.name].translate(node.explode) for node in reducer.scene.nodes}
    assert clashes(moved, reducer.pair.aw) == []


def test_the_model_has_the_housings_sizes(reducer):
    sizes, axes = housing_sizes(reducer.pair, reducer.layout), AXES[reducer.layout]
    points = np.concatenate([node.mesh.vertices for node in reducer.scene.nodes])
    overall = sizes.overall_length, sizes.overall_width, sizes.overall_height
    assert np.ptp(points, axis=0)[list(axes)] == pytest.approx(overall, abs=0.01)
    assert reducer.scene.up == UP[reducer.layout]
    way = sum(reducer.scene.up)
    sole = way * ((way * points[:, axes[2]]).min() + 0.02 * sizes.aw)
    centres, diameters = zip(*holes_in(reducer.solids["housing"], axes[2], sole), strict=True)
    assert diameters == pytest.approx([sizes.bolt_hole] * 4, abs=0.01)
    spacings = sizes.bolt_spacing_length, sizes.bolt_spacing_width, 0
    assert np.ptp(centres, axis=0)[list(axes)] == pytest.approx(spacings, abs=0.01)


def test_the_bores_are_the_centre_distance_apart(reducer):
    sizes, solids = housing_sizes(reducer.pair, reducer.layout), reducer.solids
    # Pressed together a little, so that the joint leaves no seam in the section.
    lift = next(node.explode for node in reducer.scene.nodes if node.name == "cover")
    casting = solids["housing"] + solids["cover"].translate(-1e-6 * np.array(lift))
    found = []
    for axis, shims in ((0, "worm-shims-right"), (2, "wheel-shims-right")):
        holes = holes_in(casting, axis, solids[shims].bounding_box()[axis] - 0.01 * sizes.aw)
        found.append(max(holes, key=lambda hole: hole[1]))
    (worm_centre, worm_bore), (wheel_centre, wheel_bore) = found
    assert (worm_bore, wheel_bore) == pytest.approx((sizes.worm_bore, sizes.wheel_bore), abs=0.01)
    assert (worm_centre[1], wheel_centre[1]) == pytest.approx((-reducer.pair.aw, 0), abs=0.01)


def blockers(reducer, group, off):
    """The parts that a group meets on its way out, when only the groups in `off` are gone."""
    aw, ways = reducer.pair.aw, {node.name: np.array(node.explode) for node in reducer.scene.nodes}
    gone = {name for each in HOLDS[reducer.layout] if each.key in {*off, group.key} for name in each.nodes}
    met = set()
    for name in group.nodes:
        solid, length = reducer.solids[name], np.linalg.norm(ways[name])
        # A bolt is in the hand once it has moved by its own length.
        steps = [0.1, 0.26] if "-bolt-" in name else [0.04, 0.2, *np.arange(0.5, length / aw, 0.4)]
        for step in steps:
            moved = solid.translate(ways[name] * min(step * aw / length, 1))
            met |= {other for other in ways.keys() - gone - met if overlap(moved, reducer.solids[other], aw)}
    return met


def holders(layout, key):
    group = next(each for each in HOLDS[layout] if each.key == key)
    return {*group.held_by, *(far for near in group.held_by for far in holders(layout, near))}


def test_a_group_comes_out_freely_once_its_holders_are_off(reducer):
    for group in HOLDS[reducer.layout]:
        # A worm that leaves first is screwed out of the wheel and tilted, which a straight shift is not.
        screwed_out = group.key == "worm" and "wheel" not in group.held_by
        allowed = {"wheel-rim", "wheel-centre"} if screwed_out else set()
        assert blockers(reducer, group, holders(reducer.layout, group.key)) <= allowed, group.key


def test_the_wheel_is_blocked_while_the_cover_is_on(reducer):
    wheel = next(group for group in HOLDS[reducer.layout] if group.key == "wheel")
    rim = replace(wheel, nodes=("wheel-rim",), key="wheel")
    assert "cover" in blockers(reducer, rim, holders(reducer.layout, "wheel") - {"cover"})


def test_only_the_housing_and_its_fittings_are_left(reducer):
    removed = [name for group in HOLDS[reducer.layout] for name in group.nodes]
    assert len(removed) == len(set(removed))
    assert set(removed) <= reducer.solids.keys()
    left = {name.split("-")[0] for name in reducer.solids.keys() - removed}
    assert left == {"housing", "oil", *(("hatch", "breather", "eye") if reducer.layout == "vertical" else ())}


def test_what_is_fixed_to_a_shaft_spins_with_it(reducer):
    spins = {node.name: node.spin for node in reducer.scene.nodes if node.spin}
    on_wheel = [f"wheel-{part}" for part in ("rim", "centre", "shaft", "key", "spacer")]
    on_wheel += [f"rim-screw-{number}" for number in (1, 2, 3)]
    assert spins == dict.fromkeys(("worm", "worm-nut"), "worm") | dict.fromkeys(on_wheel, "wheel")


def test_the_model_is_small_enough_for_a_phone(reducer):
    assert sum(len(node.mesh.triangles) for node in reducer.scene.nodes) <= 150_000
    assert len(compressed_model(reducer.scene)) <= 450_000
