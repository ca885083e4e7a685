"""3D models from the page and from the command."""

import gzip
import json
import re
import sys
from html import unescape
from urllib.parse import urlencode

import numpy as np
import pytest
from django.core.management import CommandError, call_command

from calculations.catalogue import CATALOGUE
from gearlab.output.models import delivery, step
from gearlab.output.reports.rendering import ReportBusyError
from tests.support.sheets import SHIFTED

WORM = {"z1": 2, "z2": 32, "m": 4, "q": 10}
INPUTS = {"worm-lab": SHIFTED, "worm": WORM, "worm-design": {"T2": 200, "u": 16, "n1": 1450}}
STEEP = {"z1": 4, "z2": 28, "m": 4, "q": 3, "profile": "ZI"}


def links(client, kind, inputs):
    page = client.get(f"/calc/{kind}/", inputs).text
    found = re.findall(r'href="(/drawings/([\w-]+\.(?:stl|3mf|glb|step))\?[^"]+)"', page)
    return {name: unescape(link) for link, name in found}


def corners(stl):
    return np.frombuffer(stl, np.uint8, offset=84).reshape(-1, 50)[:, 12:48].copy().view("<f4").reshape(-1, 3)


@pytest.mark.parametrize("kind", INPUTS)
def test_a_page_offers_every_part_in_every_format(client, kind):
    offered = links(client, kind, INPUTS[kind])
    assert len(offered) == 3 * 4 + 2
    response = client.get(offered["worm.stl"], headers={"Accept-Encoding": "gzip"})
    assert response["Content-Disposition"] == 'attachment; filename="worm.stl"'
    assert response["Content-Type"] == "model/stl"
    assert gzip.decompress(response.content) == client.get(offered["worm.stl"]).content


def test_other_drives_offer_none(client):
    page = client.get("/calc/spur/", CATALOGUE["spur"].example).text
    link = unescape(re.search(r'href="/drawings/[\w-]+\.pdf(\?[^"]+)"', page)[1])
    assert ".stl" not in page
    assert client.get(f"/drawings/worm.stl{link}").status_code == 404


def test_a_file_is_made_once_and_a_busy_pool_says_when_to_ask_again(client, monkeypatch):
    offered = links(client, "worm", WORM | {"m": 2})
    first = client.get(offered["pair-for-printing.3mf"]).content

    def busy(*_):
        raise ReportBusyError

    monkeypatch.setattr(delivery, "rendered", busy)
    assert client.get(offered["pair-for-printing.3mf"]).content == first
    refused = client.get(offered["wheel.glb"])
    assert (refused.status_code, "Retry-After" in refused) == (503, True)


def test_a_pair_that_cannot_be_cut_gets_the_reason_in_the_pages_language(client):
    response = client.get(links(client, "worm", STEEP | {"lang": "uk"})["pair.stl"])
    assert (response.status_code, response.text[:11]) == (422, "Кут підйому")


def test_a_folded_part_adds_no_links_to_a_live_update(client):
    def part(unfolded):
        parts = client.post("/calc/worm/live", WORM | {"have": "", "unfolded": unfolded}).json()["parts"]
        return next(each["html"] for each in parts if each["name"] == "drawing-model-files")

    assert len(part("")) < 200
    assert "pair.stl" in part("drawing-model-files")


@pytest.fixture
def model(tmp_path):
    def run(name, file_name, *options, inputs=WORM, kind="worm"):
        (given := tmp_path / "input.json").write_text(json.dumps(inputs))
        call_command("model", name, str(given), "-o", str(tmp_path / file_name), "--kind", kind, *options)
        return (tmp_path / file_name).read_bytes()

    return run


def test_the_command_puts_the_labs_worm_in_its_place(model):
    points = corners(model("worm", "WORM.STL", inputs=SHIFTED, kind="worm-lab"))
    assert (points[:, 1].min(), points[:, 1].max()) == pytest.approx((-63 - 18.9, -63 + 18.9), abs=0.001)


def test_the_command_takes_a_quality_and_a_backlash_with_a_comma(model):
    screen = model("wheel", "a.stl", "--quality", "screen")
    assert len(screen) < len(model("wheel", "b.stl")) / 5
    assert model("wheel", "c.stl", "--quality", "screen", "--backlash", "0,2") != screen


@pytest.mark.parametrize(
    ("arguments", "given", "message"),
    [
        (["gear", "a.stl"], {}, "name: .*worm, wheel, pair"),
        (["worm", "a.obj"], {}, r"output: .*\.stl, \.3mf, \.glb, \.step"),
        (["worm", "no/a.stl"], {}, "cannot be written"),
        (["worm", "a.stl", "--backlash", "2.1"], {}, "backlash: .*from 0 to 2"),
        (["worm", "a.stl", "--backlash=-0.1"], {}, "backlash: "),
        (["worm", "a.stl", "--backlash", "nan"], {}, "backlash: "),
        (["worm", "a.stl"], {"inputs": CATALOGUE["spur"].example, "kind": "spur"}, "kind: .*no worm pair"),
        (["worm", "a.stl"], {"inputs": STEEP}, "z1: .*too steep"),
        (["wheel", "a.step"], {"inputs": WORM | {"z2": 300}}, "z2: .*200 teeth"),
    ],
)
def test_the_command_refuses_with_the_cause(model, tmp_path, arguments, given, message):
    with pytest.raises(CommandError, match=message) as refusal:
        model(*arguments, **given)
    assert refusal.value.returncode == 2
    assert [path.name for path in tmp_path.iterdir()] == ["input.json"]


def test_without_the_extra_step_gives_the_install_command(model, client, monkeypatch):
    link = links(client, "worm", WORM)["worm.step"]
    monkeypatch.setitem(sys.modules, "OCP", None)
    with pytest.raises(CommandError, match=rf"gearlab\[step\].* -m pip install {step.REQUIREMENT}"):
        model("worm", "a.step")
    assert client.get(link).text.endswith(f": python -m pip install {step.REQUIREMENT}")


def test_a_model_is_unfolded_and_downloaded_on_a_phone(new_page):
    page = new_page()
    page.goto(f"/calc/worm/?{urlencode(WORM)}#results")
    page.locator(".model-files summary").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Wheel, STL").click()
    assert download.value.suggested_filename == "wheel.stl"
    assert np.hypot(*corners(download.value.path().read_bytes())[:, :2].T).max() == pytest.approx(71)
