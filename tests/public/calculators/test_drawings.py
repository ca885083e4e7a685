"""Drawings from the page and from the command."""

import json
import re
from html import unescape
from io import StringIO

import ezdxf
import pytest
from django.core.management import CommandError, call_command

from tests.support.pdf import pdf_text
from tests.support.sheets import SHIFTED


def links(client, **query):
    page = client.get("/calc/worm-lab/", {**SHIFTED, **query}).text
    return [unescape(link) for link in re.findall(r'href="(/drawings/[^"]+)"', page)]


def link_to(client, file_name, **query):
    return next(link for link in links(client, **query) if f"/{file_name}?of=" in link)


def test_a_link_gives_the_drawing_of_the_sheet_that_was_shown(client, settings):
    link = link_to(client, "mesh.pdf", lang="uk", student="Зразковий <Студент>")
    settings.OPEN_CALCULATORS = False
    client.cookies.clear()
    response = client.get(link)
    assert response["Content-Disposition"] == 'attachment; filename="mesh.pdf"'
    assert "Ø100,8" in pdf_text(response.content)
    assert "Зразковий" in pdf_text(response.content)


def test_the_longest_texts_leave_the_link_short(client):
    noise = "".join(chr(0x410 + place**3 % 61) for place in range(20_000))
    texts = {"conclusions": noise, "institution": noise[:1000], "student": noise[1000:1500]}
    page = client.post(
        "/calc/worm-lab/", {"z1": 1, "z2": 32, "da1_1": 37.8, "da2_1": 100.8, "b2_1": 28, **texts}
    )
    assert 0 < max(map(len, re.findall(r'href="(/drawings/[^"]+)"', page.text))) < 2000


@pytest.mark.parametrize(("old", "new"), [("?of=", "?of=x"), ("mesh.", "nothing."), (".svg", ".exe")])
def test_a_changed_link_is_not_found(client, old, new):
    assert client.get(link_to(client, "mesh.svg").replace(old, new)).status_code == 404


def test_sizes_that_make_no_pair_get_the_reason(client):
    response = client.get(link_to(client, "mesh.svg", z2=1, da1=1, da2=9000))
    assert (response.status_code, response["Content-Type"]) == (422, "text/plain; charset=utf-8")


def test_a_drawing_is_fetched_only_when_it_is_unfolded(new_page):
    page, fetched = new_page(), []
    page.on("request", lambda request: "/drawings/" in request.url and fetched.append(request.url))
    page.goto("/calc/worm-lab/?example#results")
    drawing = page.locator("[data-drawing=general-view]")
    drawing.scroll_into_view_if_needed()
    with page.expect_response(re.compile("general-view.svg")) as answer:
        drawing.locator("summary").click()
    assert "Oil level" in answer.value.text()
    assert len(fetched) == 1


@pytest.fixture
def draw(tmp_path):
    def run(name, output, *options, given=SHIFTED):
        (tmp_path / "pair.json").write_text(json.dumps(given))
        call_command("draw", name, tmp_path / "pair.json", "-o", tmp_path / output, *options)
        return (tmp_path / output).read_bytes()

    return run


def test_the_command_writes_the_format_that_the_name_ends_in(draw):
    assert draw("mesh", "a.PNG").startswith(b"\x89PNG")
    assert "Ø37,8" in draw("mesh", "a.svg", "--lang", "uk").decode()
    assert "Ø37.8" in pdf_text(draw("mesh", "a.pdf"))
    sizes = ezdxf.read(StringIO(draw("mesh", "a.dxf").decode())).modelspace().query("DIMENSION")
    assert pytest.approx(63) in [size.get_measurement() for size in sizes]


def test_the_command_frames_a_drawing_unless_told_not_to(draw):
    assert 'width="210mm"' in draw("mesh", "a.svg").decode()
    assert 'width="210mm"' not in draw("mesh", "a.svg", "--no-frame").decode()


@pytest.mark.parametrize(
    ("name", "output", "given", "cause"),
    [
        ("mesh", "a.jpg", SHIFTED, "must end in one of: .svg"),
        ("gearbox", "a.svg", SHIFTED, "This input has: general-view"),
        ("mesh", "a.svg", {**SHIFTED, "z2": "many"}, "z2: "),
        ("mesh", "a.svg", {**SHIFTED, "z2": 1, "da1": 1, "da2": 9000}, "teeth would reach the axis"),
    ],
)
def test_the_command_refuses_with_the_cause(draw, tmp_path, name, output, given, cause):
    with pytest.raises(CommandError, match=cause) as refusal:
        draw(name, output, given=given)
    assert refusal.value.returncode == 2
    assert not (tmp_path / output).exists()
