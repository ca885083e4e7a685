"""A student's thumb and eyes at a measuring station. The page needs `has_touch=True`.

Everything is taken from where things are drawn on the screen: the part, the jaws, the marks and the numerals.

    measure(page, "da1")                     # three readings, typed into their boxes
    station = take_caliper(page, "da2")      # or step by step
    station.choose("da2-flat").place().close()
    station.type(station.read())
"""

import re
from itertools import pairwise

from playwright.sync_api import expect

from tests.support.browser import reach

PAIR = ("da1", "da2", "b2", "aw", "df1", "df2", "daM2", "b1", "p", "span")
HOUSING = (
    *("overall_length", "overall_width", "overall_height"),
    *("bolt_spacing_length", "bolt_spacing_width", "bolt_hole"),
)

_CORNERS = """paths => paths.map(path => path.getAttribute("d").match(/[^MLZ]+/g).map(pair => {
    const { x, y } = new DOMPoint(...pair.split(" ").map(Number)).matrixTransform(path.getScreenCTM());
    return [x, y];
}))"""
_ORIGIN = "element => [element.getScreenCTM().e, element.getScreenCTM().f]"
_MIDDLES = """elements => elements.map(element => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return [(left + right) / 2, (top + bottom) / 2, element.textContent];
})"""


def take_caliper(page, key):
    """Opens the station of a field, in whichever step it is, and puts the first lesson aside."""
    button = reach(page, f"[data-field={key}] .measure")
    if button.get_attribute("aria-expanded") == "false":
        button.tap()
    if (understood := page.locator(f"[data-field={key}] .lesson[open] button")).count():
        understood.tap()
    return Station(page, key)


def measure(page, key, times=3):
    """Takes a size as it should be taken, and types it. Returns what was typed into the field's boxes.

    `df1` needs `da1` to be typed first. `span` also fills in the number of pitches.
    """
    station, typed = take_caliper(page, key), []
    for number in range(min(times, station.boxes.count()) if station.can_turn else 1):
        if number:
            station.turn()
        typed.append(round(_take(station), 3))
        station.type(typed[-1], number)
    if key == "span":
        reach(page, "[name=pitches]").fill(str(station.pitches))
    return typed


def _take(station):
    if station.key == "aw":
        worm, wheel, wall = (station.choose(way).take() for way in ("worm-bore", "wheel-bore", "wall"))
        return wall + worm / 2 + wheel / 2
    if station.key == "df1":
        tip = station.page.locator("[data-field=da1] .boxes input").first.input_value()
        return float(tip) - 2 * station.take()
    return station.take()


class Station:
    def __init__(self, page, key):
        self.page, self.key, self.way = page, key, key
        self.field = page.locator(f"[data-field={key}]")
        self.boxes = self.field.locator(".boxes input")
        self.pitches = 1 if key == "p" else 4

    @property
    def can_turn(self):
        return self.field.locator("[data-act=turn]").is_visible()

    @property
    def is_closed(self):
        return self.field.locator(".station.closed").count() == 1

    def tap(self, selector, times=1):
        for _ in range(times):
            self.field.locator(selector).tap()
        return self

    def choose(self, way):
        self.way = way
        return self.tap(f".ways [value={way}]")

    def turn(self):
        return self.tap("[data-act=turn]")

    def close(self):
        if not self.is_closed:
            self.tap("[data-act=close]")
        expect(self.field.locator(".station")).to_have_class(re.compile("closed"))
        return self

    def take(self):
        return self.place().close().read()

    def type(self, size, number=0):
        self.boxes.nth(number).tap()
        self.boxes.nth(number).fill(f"{size:g}")

    def drag(self, across, down, handle="move"):
        """Drags a handle, "move" or "slide", by so many pixels."""
        handle = self.field.locator(f"[data-act={handle}]")
        handle.scroll_into_view_if_needed()
        [(x, y, _)] = handle.evaluate_all(_MIDDLES)
        screen = self.page.context.new_cdp_session(self.page)
        # A browser ignores a very short move, so the thumb goes a long way round.
        for kind, right, lower in (("touchStart", 0, 0), ("touchMove", 0, -40), ("touchMove", across, down)):
            points = [{"x": x + right, "y": y + lower}]
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        screen.detach()
        return self

    def read(self):
        """The size shown: the mark before the vernier's zero, and the line that meets a mark."""
        marks, lines = (
            sorted(x for x, _, _ in self._middles(f".magnifier .{scale}-scale line"))
            for scale in ("main", "vernier")
        )
        x, _, numeral = self._middles(".magnifier .main-scale text")[0]
        numbered = min(range(len(marks)), key=lambda i: abs(marks[i] - x))
        misses = [min(abs(line - mark) for mark in marks) for line in lines[:-1]]
        meeting = misses.index(min(misses))
        before = max(i for i, mark in enumerate(marks) if mark <= lines[0] + (1 if meeting == 0 else 0))
        return round(int(numeral) + before - numbered + meeting / (len(lines) - 1), 2)

    def place(self):
        """Drags the caliper to where this size is taken."""
        self.field.locator(".scene").scroll_into_view_if_needed()
        if self.key in ("p", "span"):
            grooves = self._grooves(along=0)
            first = (len(grooves) - self.pitches) // 2
            return self._straddle(grooves[first], grooves[first + self.pitches])
        if self.key.startswith("bolt_spacing"):
            holes = [x for x, _, _ in self._middles(".hole")]
            return self._straddle(min(holes), max(holes))
        if self.key == "df1":
            level = self.tips()[0][1]
            return self.lower_to(min(self._grooves(along=1), key=lambda y: abs(y - level)))
        if self.key == "b2":
            return self.lower_to(min(y for _, y, _ in self._middles(".cut-bronze")))
        if self.key == "da1" or self.way == "da2-face":
            return self
        return self.lower_to(self._guide() or self.bottom_of_part())

    def lower_to(self, y):
        return self.drag(0, y - self.tips()[0][1])

    def tips(self):
        return [self.field.locator(part).evaluate(_ORIGIN) for part in (".instrument", ".instrument .slider")]

    def corners(self, selector):
        """The corners of each polygon of the part that has this paint."""
        return self.field.locator(f".part {selector}").evaluate_all(_CORNERS)

    def bottom_of_part(self):
        return max(y for polygon in self.corners("path") for _, y in polygon)

    def _middles(self, selector):
        return self.field.locator(selector).evaluate_all(_MIDDLES)

    def _guide(self):
        return next((y for _, y, _ in self._middles(".guides line")), None)

    def _straddle(self, left, right):
        """Lifts the tips clear, sets them to these places, and lowers them to the dashed line."""
        self.lower_to(min(y for polygon in self.corners("path") for _, y in polygon) - 3)
        (first, _), (second, _) = self.tips()
        self.drag(right - left - (second - first), 0, handle="slide")
        (first, y), _ = self.tips()
        return self.drag(left - first, self._guide() - y)

    def _grooves(self, along):
        """The middles of the worm's grooves on its near side: the top one, or the left one if it stands."""
        [outline] = self.corners(".groove")
        across = 1 - along
        axis = (min(each[across] for each in outline) + max(each[across] for each in outline)) / 2
        side = [each for each in outline if each[across] < axis]
        root = max(each[across] for each in side)
        bottoms = [(a, b) for a, b in pairwise(side) if min(a[across], b[across]) > root - 0.01]
        return sorted((a[along] + b[along]) / 2 for a, b in bottoms)
