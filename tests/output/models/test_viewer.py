"""The viewer in a real browser, on scenes whose pictures can be worked out by hand."""

import math

import numpy as np
import pytest
import trimesh
from django.template.loader import render_to_string
from playwright.sync_api import expect

from calculations.worm.solids import Mesh, PairShape
from gearlab.output.models.packing import pack
from gearlab.output.models.pair import pair_scene
from gearlab.output.models.scene import Node, Scene
from gearlab.public.guide.model import guide_scene
from tests.support.viewer import bronze, highlighted, paint, picture, wait_until_drawn

OPEN = "import('/static/js/viewer/viewer.js').then((code) => code.openViewer(document.body, '/model'))"
NO_EXTENSIONS = "WebGL2RenderingContext.prototype.getExtension = () => null"
FRONT = "viewer.frame(null, { yaw: 0, pitch: 0 })"


def solid(made):
    return Mesh(np.array(made.vertices), np.array(made.faces))


def block(sides, centre=(0, 0, 0)):
    return trimesh.creation.box(sides).apply_translation(centre)


# A painted cube with walls 20 mm thick, and a bronze block shut inside it.
SHELL = trimesh.util.concatenate(block([100] * 3), block([60] * 3))
SHELL.faces[12:] = SHELL.faces[12:, ::-1].copy()
BOXED = Scene(
    [
        Node("shell", solid(SHELL), "painted-iron", item=7),
        Node("core", solid(block([30, 30, 10], (0, 0, -15))), "bronze", item=9, explode=(0, 120, 0)),
    ],
    aw=80,
    ratio=-20,
)


def serve(page, scene, failures=()):
    """A bare page with the viewer's stage. Its model comes after the failures, which are statuses."""
    failures = list(failures)

    def model(route):
        if failures:
            route.fulfill(status=failures.pop(0), headers={"Retry-After": "0.1"})
        else:
            route.fulfill(body=pack(scene))

    stage = render_to_string("site/viewer.html", {"label": "A model"})
    page.route("**/model", model)
    html = f"<!doctype html><meta name=viewport content='width=device-width'>{stage}{'<p>Text</p>' * 80}"
    page.route("**/stage", lambda route: route.fulfill(body=html, content_type="text/html; charset=utf-8"))
    page.goto("/stage")


def opened(new_page, scene, script="", **options):
    page = new_page(reduced_motion="reduce", **options)
    page.add_init_script(script + ";")
    serve(page, scene)
    page.evaluate(f"async () => {{ window.viewer = await {OPEN}; }}")
    page.evaluate(f"viewer.onPick((...pick) => (window.picked = pick.slice(0, 3))), {FRONT}")
    return page


def click(page, x, y):
    page.mouse.click(x, y)
    return page.evaluate("picked")


def middle(page):
    box = page.locator("canvas").bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


@pytest.mark.parametrize("script", ["", NO_EXTENSIONS], ids=["usual", "no-extensions"])
def test_parts_are_picked_cut_highlighted_exploded_and_hidden(new_page, script):
    page = opened(new_page, BOXED, script)
    x, y = middle(page)
    closed = picture(page)
    assert paint(closed).mean() > 0.3
    assert not bronze(closed).any()
    assert click(page, x, y) == ["shell", 7, pytest.approx([0, 0, 50], abs=0.5)]
    assert click(page, 12, y) == [None, 0, None]

    page.evaluate("viewer.select('core')")
    assert paint(picture(page)).mean() < paint(closed).mean() - 0.02  # it shows through the shell
    page.evaluate("viewer.select(null), viewer.cut(true)")
    cut = picture(page)
    assert click(page, x, y) == ["core", 9, pytest.approx([0, 0, -10], abs=0.5)]
    # The block is 30 mm wide, so 40 mm from the middle is inside the wall.
    wall = round(40 / 30 * bronze(cut)[len(cut) // 2].sum())
    name, _, point = click(page, x + wall, y)
    assert (name, point[0], point[2]) == ("shell", pytest.approx(40, abs=3), pytest.approx(0, abs=0.05))
    face = cut[len(cut) // 2 - 20 : len(cut) // 2 + 20, cut.shape[1] // 2 + wall]
    assert not paint(face).any()
    assert np.ptp(face) > 15  # its hatching

    page.evaluate("viewer.select([9])")
    assert highlighted(picture(page)).sum() == pytest.approx(bronze(cut).sum(), rel=0.2)
    page.evaluate("viewer.select(null), viewer.cut(false), viewer.explode(1)")
    core_x, core_y = page.evaluate("viewer.locate('core')")
    assert core_y < page.evaluate("viewer.locate('shell')")[1] - 50
    assert click(page, core_x, core_y) == ["core", 9, pytest.approx([0, 0, -10], abs=3)]
    page.evaluate("viewer.setHidden('shell', true)")
    assert not paint(picture(page)).any()
    assert page.evaluate("viewer.locate('shell')") is None


@pytest.mark.parametrize(("hand", "way"), [("right", -1), ("left", 1)])
def test_the_wheel_follows_the_worm_at_the_true_ratio_and_hand(new_page, hand, way):
    """A right-hand screw that turns about +X in fixed bearings drives its nut towards −X.

    The nut is the bottom of the wheel, so the wheel turns clockwise as seen from +Z.
    """
    page = opened(new_page, pair_scene(PairShape.standard(2, 32, 4, 10, hand=hand)))
    x, y = middle(page)
    angles = []
    for worm_degrees in (0, 720):
        page.evaluate(f"viewer.turn({worm_degrees})")
        name, _, point = click(page, x + 30, y - 60)
        assert name == "wheel"
        angles.append(math.degrees(math.atan2(point[1], point[0])))
    # Two turns of two starts are 4 teeth of 32. The point under the mouse goes back by as much.
    assert angles[0] - angles[1] == pytest.approx(way * 45, abs=0.1)


@pytest.mark.parametrize("layout", ["below", "above", "side", "vertical"])
def test_a_finger_can_tap_each_of_the_reducers_20_parts(new_page, layout):
    page = opened(new_page, guide_scene(layout), has_touch=True)
    left = set(range(1, 21))
    views = [(1, 0, -30, 20), (0, 0, 150, 20), (0, 1, -30, 20), (0, 1, 60, 20), (0, 1, 150, -20)]
    while left and views:
        cut, exploded, yaw, pitch = views.pop(0)
        page.evaluate(f"viewer.cut({cut}), viewer.explode({exploded})")
        page.evaluate(f"viewer.frame(null, {{ yaw: {yaw}, pitch: {pitch} }})")
        for item in sorted(left):
            if place := page.evaluate(f"viewer.locate([{item}])"):
                page.touchscreen.tap(*place)
                left -= {item} & {page.evaluate("picked[1]")}
    assert left == set()


def test_the_keyboard_and_the_buttons_move_the_view_and_a_still_view_is_not_redrawn(new_page):
    page = opened(new_page, BOXED)
    x, y = middle(page)
    area = paint(picture(page)).sum()
    page.get_by_role("button", name="Zoom out").click()
    assert paint(picture(page)).sum() < 0.7 * area
    canvas = page.get_by_role("application", name="A model")
    for key in ["ArrowRight"] * 6:
        canvas.press(key)
    assert click(page, x, y)[2] == pytest.approx([-50, 0, 0], abs=0.6)
    canvas.press("Home")
    assert click(page, x, y)[2][2] == pytest.approx(50, abs=0.1)

    wait_until_drawn(page)
    frames = """async () => {
        const next = requestAnimationFrame.bind(window);
        let asked = 0;
        window.requestAnimationFrame = (callback) => (asked++, next(callback));
        for (let i = 0; i < 5; i++) await new Promise(next);
        return asked;
    }"""
    assert page.evaluate(frames) == 0


def swipe(page, *fingers):
    """Each finger is its first and last place."""
    session = page.context.new_cdp_session(page)
    for kind, share in [("touchStart", 0), *(("touchMove", step / 5) for step in range(1, 6))]:
        places = [np.add(start, share * np.subtract(end, start)) for start, end in fingers]
        points = [{"x": x, "y": y, "id": i} for i, (x, y) in enumerate(places)]
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def test_fingers_orbit_and_pinch_and_still_scroll_the_page(new_page):
    page = opened(new_page, BOXED, has_touch=True, is_mobile=True)
    x, y = middle(page)
    area = paint(picture(page)).sum()
    swipe(page, ((x - 100, y), (x - 50, y)), ((x + 100, y), (x + 50, y)))
    assert paint(picture(page)).sum() < area / 3
    swipe(page, ((x + 100, y), (x - 100, y)))
    assert page.evaluate("window.picked") is None
    page.touchscreen.tap(x, y)
    assert page.evaluate("picked")[2][0] == pytest.approx(50, abs=0.1)
    assert page.evaluate("scrollY") == 0
    swipe(page, ((x, y + 100), (x, y - 100)))
    page.wait_for_function("scrollY > 100")


def test_the_picture_comes_back_after_a_lost_context(new_page):
    page = opened(new_page, BOXED)
    page.evaluate("viewer.cut(true)")
    before = picture(page)
    context = "document.querySelector('canvas').getContext('webgl2')"
    page.evaluate(f"(window.loser = {context}.getExtension('WEBGL_lose_context')).loseContext()")
    expect(page.get_by_role("status")).to_contain_text("paused 3D graphics")
    assert page.evaluate("viewer.locate('core')") is None
    page.evaluate("loser.restoreContext()")
    assert np.array_equal(picture(page), before)


def test_a_busy_server_is_asked_again_and_a_failure_offers_another_try(new_page):
    page = new_page()
    serve(page, BOXED, failures=[503, 429, 500, 503])
    page.evaluate(f"void {OPEN}")
    expect(page.get_by_role("status")).to_contain_text("could not be loaded", timeout=90_000)
    page.get_by_role("button", name="Try again").click()
    assert paint(picture(page)).mean() > 0.2

    serve(page, BOXED, failures=[422])
    assert page.evaluate(OPEN) is None
    expect(page.get_by_role("status")).to_have_text("No 3D model can be made with these sizes.")
