import math

import pytest
import shapely
from django.utils import translation

from gearlab.output.drawings import draw
from gearlab.output.models.reducer import HOLDS, housing_sizes
from gearlab.output.models.shape import shape_of
from tests.output.drawings.samples import LAYOUTS, dimension_texts, sheet_for, standard_pairs, texts


@pytest.mark.parametrize(("pair", "layout"), list(zip(standard_pairs(8, seed=13), 2 * LAYOUTS, strict=True)))
def test_the_sizes_are_those_that_the_general_view_prints(pair, layout):
    m, z2 = pair["m"], pair["z2"]
    largest = round(m * (z2 + 2.5 + 2 * pair["x"]), 2)
    sheet = sheet_for(**pair, layout=layout, b1=round(20 * m), daM2=largest)
    with translation.override("en"):
        drawing = draw("general-view", sheet)
    sizes = housing_sizes(shape_of(sheet), layout)
    printed = [float(text[:-1]) for text in dimension_texts(drawing) if text.endswith("*")]
    overall = [sizes.overall_length, sizes.overall_width, sizes.overall_height]
    assert sorted(printed) == sorted([*overall, sizes.bolt_spacing_length, sizes.bolt_spacing_width])
    assert f"Ø{sizes.bolt_hole:g}*" in " ".join(texts(drawing))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_measuring_the_flat_views_gives_the_sizes(layout):
    sizes = housing_sizes(shape_of(sheet_for()), layout)
    for view in sizes.views.values():
        outline = shapely.Polygon(view.outline)
        assert outline.is_valid
        assert outline.exterior.is_ccw
        assert all(outline.contains(shapely.Point(x, y).buffer(size / 2)) for x, y, size in view.holes)
    worm, wheel = sizes.views["bores"].holes
    assert math.dist(worm[:2], wheel[:2]) == pytest.approx(63)
    assert 3.15 * 12 < worm.diameter < 2 * 63 - wheel.diameter
    first, *_, last = sizes.views["base"].holes
    assert (last.x - first.x, last.y - first.y) == (sizes.bolt_spacing_length, sizes.bolt_spacing_width)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_group_is_listed_after_those_that_hold_it(layout):
    off = set()
    for group in HOLDS[layout]:
        assert set(group.held_by) <= off
        off.add(group.key)
    assert len(off) == 12


def test_the_moves_are_translated():
    with translation.override("uk"):
        words = [str(text) for g in HOLDS["below"] for text in (g.name, g.remove, g.refit, g.reason)]
    assert not [text for text in words if text.isascii()]
