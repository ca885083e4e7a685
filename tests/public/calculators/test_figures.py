"""The figures among the results: images that are named by what they show."""

import re
from dataclasses import replace
from html import unescape
from random import Random
from xml.etree import ElementTree

import numpy as np
import pytest
import shapely
from django.utils import translation

from calculations.archive import freeze, thaw
from calculations.catalogue import CATALOGUE
from calculations.inputs import RefusedError
from calculations.sheet import Figure, Finding, Level
from gearlab.output.drawings import NotDrawableError, draw
from gearlab.public.calculators import figures
from gearlab.public.calculators.figures import figure_address
from gearlab.runtime.languages import languages
from gearlab.runtime.load import allowances, slots
from gearlab.runtime.load.cache import SizedCache
from gearlab.runtime.load.rate import RateLimit
from tests.support.sheets import SHIFTED

# Each reaches a value or a note that the examples do not draw.
VARIATIONS = {
    "worm-lab": [
        SHIFTED,
        {**SHIFTED, "hand": "left", "b2": 33, "aw": 70, "daM2": 105, "b1": 50},
        {"z1": 1, "z2": 40, "da1": 31.75, "da2": 106.68, "b2": 20, "p": 7.98},
    ],
    "spur": [{"z1": 8, "z2": 40, "m": 3, "b": 30}],
}


@pytest.fixture(autouse=True)
def _nothing_drawn_yet(monkeypatch):
    monkeypatch.setattr(figures, "_IMAGES", SizedCache(2**24))


def sheets_of(calculator):
    """The example, its variations, and seeded changes to one of its numbers."""
    random, example = Random(11), calculator.example
    numbers = [key for key, value in example.items() if type(value) in (int, float)]
    changed = [{**example, key: example[key] * 2} for key in random.sample(numbers, 2)]
    for given in (example, *VARIATIONS.get(calculator.kind, ())):
        yield calculator.calculate(given)
    for given in changed:
        try:
            yield calculator.calculate(given)
        except RefusedError:
            continue


def address_on_page(client, **query):
    page = client.get("/calc/worm-lab/", {**SHIFTED, **query}).text
    return unescape(re.search(r'<img src="(/figure\.svg[^"]+)"', page)[1])


def lines_and_texts(svg):
    """In millimetres: all the lines as one shape, and each text with its place."""
    root = ElementTree.fromstring(svg)
    pieces = (piece for path in root.iterfind(".//{*}path") for piece in path.get("d").split("M"))
    vertices = (np.array(re.findall(r"-?[\d.]+", piece), float).reshape(-1, 2) / 40 for piece in pieces)
    lines = shapely.MultiLineString([each for each in vertices if len(each) > 1])
    texts = [
        (
            text.text,
            text.get("fill"),
            complex(*map(int, re.findall(r"-?\d+", text.get("transform"))[:2])) / 40,
        )
        for text in root.iterfind(".//{*}text")
    ]
    return lines, texts


def assert_looks_the_same(svg, expected):
    """Every word and number is the same, and no line has moved by more than a thick line's width."""
    if svg == expected:
        return
    (lines, texts), (true_lines, true_texts) = lines_and_texts(svg), lines_and_texts(expected)
    assert [text[:2] for text in texts] == [text[:2] for text in true_texts]
    assert lines.length == pytest.approx(true_lines.length, rel=0.01)
    # The paper is a whole number of millimetres, so its centre may move by half of one.
    shift = complex(*lines.envelope.centroid.coords[0]) - complex(*true_lines.envelope.centroid.coords[0])
    moved = [abs(text[2] - true[2] - shift) for text, true in zip(texts, true_texts, strict=True)]
    assert np.median(moved) < 0.2


def assert_drawn_as_from_the_whole_sheet(client, sheet):
    featured = [each for each in sheet.blocks(Figure) if each.key in CATALOGUE[sheet.kind].featured]
    assert featured
    for figure in featured:
        with translation.override("uk"):
            address = figure_address(sheet, figure)
            try:
                expected = draw(figure.key, sheet, narrow=True, highlight=True).svg()
            except NotDrawableError:
                continue
        assert len(address) < 3000
        assert_looks_the_same(client.get(address).text, expected)


@pytest.mark.parametrize("calculator", CATALOGUE.values(), ids=list(CATALOGUE))
def test_an_image_is_the_drawing_of_the_whole_sheet(client, calculator):
    for sheet in sheets_of(calculator):
        assert_drawn_as_from_the_whole_sheet(client, sheet)


@pytest.mark.parametrize("calculator", CATALOGUE.values(), ids=list(CATALOGUE))
def test_a_frozen_sheet_with_a_finding_on_everything_keeps_every_highlight(client, calculator):
    sheet = calculator.calculate(calculator.example)
    findings = [Finding("any", Level.ERROR, key, "") for key in (*calculator.fields, *sheet.values)]
    assert_drawn_as_from_the_whole_sheet(client, thaw(freeze(replace(sheet, findings=findings), languages())))


def test_the_address_changes_only_with_what_is_drawn(client):
    address = address_on_page(client)
    assert (
        address_on_page(client, da1=37.82, student="Sample Name", conclusions="Any", layout="above")
        == address
    )
    others = [address_on_page(client, **query) for query in ({"b2": 27}, {"hand": "left"}, {"lang": "uk"})]
    assert len({address, *others}) == 4


def test_an_image_is_drawn_once_and_kept_by_the_browser(client, monkeypatch):
    address = address_on_page(client)
    first = client.get(address)
    monkeypatch.delattr(figures, "draw")
    assert client.get(address).content == first.content
    assert "Ø100.8" in first.text
    assert {"immutable", "max-age=86400"} <= set(first["Cache-Control"].split(", "))


def test_near_readings_share_their_lines_and_keep_their_own_numbers(client, monkeypatch):
    client.get(address_on_page(client, b2=28.03, b1=45.07, daM2=104.96))
    monkeypatch.delattr(figures, "draw")
    image = client.get(address_on_page(client, b2=27.98, b1=44.92, daM2=105.04)).text
    values = dict(re.findall(r'data-value="([^"]+)">= ([^<]+)', image))
    # 2·arcsin(27.98/(37.8 − 3.15/2)) = 101.1384°
    assert [values[name] for name in ("b2", "b1", "daM2")] == ["27.98", "44.92", "Ø105.04"]
    assert values["2δ"].startswith("101°08′")


def test_any_readings_are_printed_as_on_the_exact_drawing(client):
    random = Random(12)
    for _ in range(12):
        limits = {"b2": (7, 36), "b1": (12, 101), "daM2": (99.5, 114)}
        read = {
            key: round(random.uniform(*ends), random.choice((0, 1, 2, 2))) for key, ends in limits.items()
        }
        assert_drawn_as_from_the_whole_sheet(client, CATALOGUE["worm-lab"].calculate(SHIFTED | read))


def test_a_changed_address_is_not_found(client):
    assert client.get(address_on_page(client).replace("?of=", "?of=x")).status_code == 404


def test_sizes_that_make_no_pair_get_the_reason_as_the_image(client):
    image = ElementTree.fromstring(client.get(address_on_page(client, z2=1, da1=1, da2=9000)).content)
    assert "the teeth would reach the axis" in "".join(image.itertext())


def test_past_the_rate_a_visitor_gets_only_what_is_drawn_already(client, monkeypatch):
    monkeypatch.setattr(allowances, "NEW_FIGURES", RateLimit(1, seconds=1000))
    first, second = address_on_page(client), address_on_page(client, b2=27)
    assert [client.get(each).status_code for each in (first, second, first)] == [200, 429, 200]
    assert client.get(second, REMOTE_ADDR="192.0.2.7").status_code == 200


def test_with_no_slot_left_only_new_figures_are_put_off(client, monkeypatch):
    drawn, new = address_on_page(client), address_on_page(client, b2=26.35)
    client.get(drawn)
    monkeypatch.setattr(slots, "NEW_FIGURES", slots.Slots(0))
    assert [client.get(each).status_code for each in (drawn, new)] == [200, 503]


def test_the_cache_drops_what_was_used_longest_ago():
    cache = SizedCache(most=25)
    for key in "ab":
        cache.add(key, "123456789")
    cache.get("a")
    cache.add("c", "123456789")
    assert [key for key in "abc" if cache.get(key)] == ["a", "c"]
