"""A student at the virtual bench, who knows only what the page shows. The page is in English or Ukrainian."""

import math
import re
from io import BytesIO

import numpy as np
from PIL import Image, ImageFilter
from playwright.sync_api import expect

_SHOWN_TURN = """(element) => {
  const { a, b } = new DOMMatrix(getComputedStyle(element).transform);
  return (Math.atan2(b, a) * 180) / Math.PI;
}"""
# The screen's x of each chalk mark on the wheel's large picture that is in sight, less the pointer's.
_MARKS_IN_SIGHT = """(picture) => {
  const frame = picture.getBoundingClientRect();
  return [...picture.querySelector("[data-marks]").children]
    .map((mark) => mark.getBoundingClientRect())
    .filter((mark) => mark.top < frame.top + frame.height / 2)
    .map((mark) => mark.left + mark.width / 2 - frame.left - frame.width / 2);
}"""


def tap(locator):
    locator.tap()


class Student:
    """`press` is how they work a button. Open the page with reduced motion, so that nothing is waited for."""

    def __init__(self, page, press=tap):
        self.page, self.press, self._shift = page, press, 0

    def move_by_list(self):
        """Follows the sentence above the reducer, until it is right apart or together."""
        bench = self.page.locator(".workbench")
        if bench.locator("details").get_attribute("open") is None:
            self.press(bench.locator("summary"))
        while bench.locator(".holds button:visible").count():
            move = bench.locator(".next-move").inner_text()
            self.press(bench.locator(f'.holds :is([data-remove="{move}"], [data-refit="{move}"])'))

    def move_by_tapping(self):
        """Taps whatever is orange on the 3D reducer, until it is right apart or together."""
        bench = self.page.locator(".workbench")
        while not bench.evaluate("(bench) => bench.matches('.finished')"):
            move = bench.locator(".next-move").inner_text()
            self.tap_orange()
            expect(bench.locator(".next-move")).not_to_have_text(move)

    def tap_orange(self):
        self.page.wait_for_selector(".workbench .viewer[data-state=ready]:not([data-drawing])")
        canvas = self.page.locator(".workbench canvas")
        picture = Image.open(BytesIO(canvas.screenshot(scale="css"))).convert("RGB")
        red, green, blue = np.asarray(picture.filter(ImageFilter.BoxBlur(2))).astype(int).transpose(2, 0, 1)
        # Bronze and brass have much more green.
        y, x = np.unravel_index(np.argmax(np.minimum(red - green, green - blue + 30)), red.shape)
        canvas.tap(position={"x": int(x), "y": int(y)})

    def tool(self, key):
        field = self.page.locator(f"#field-{key}")
        # A step that has just opened is about to open its first tool by itself.
        self.page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
        if not field.locator(".tool").count():
            self.press(field.locator(".tool-opener"))
        return field.locator(".tool")

    def count_starts(self):
        return self.tool("z1").locator(".bright").count()

    def see_hand(self):
        """From the slope of a crest on the screen, where y points down."""
        rise = self.tool("hand").evaluate("""(tool) => {
          const crest = tool.querySelector("#bench-crest");
          const [left, further] = [0, 40].map((length) => crest.getPointAtLength(length));
          return (left.y - further.y) / (further.x - left.x);
        }""")
        return "right" if rise > 0 else "left"

    def count_teeth(self):
        tool = self.tool("z2")
        self.press(tool.locator("[data-act=chalk]"))
        for count in range(1, 100):
            self.press(tool.locator("[data-turn='1']"))
            if any(abs(x) < 5 for x in tool.locator(".tool-picture").evaluate(_MARKS_IN_SIGHT)):
                return count
        raise AssertionError("The chalk mark never came back.")

    def count_turns(self):
        tool, turns, gone = self.tool("turns"), 0, 0
        line = tool.locator("[data-wheel]")

        def turn(more):
            before = line.evaluate(_SHOWN_TURN)
            self.press(tool.locator(f"[data-turn='{more}']"))
            return abs(math.remainder(line.evaluate(_SHOWN_TURN) - before, 360))

        while not turns or 360 - gone > 0.9 * gone / turns:
            gone, turns = gone + turn(1), turns + 1
        while 360 - gone > 1:
            gone, turns = gone + turn(0.25), turns + 0.25
        return turns

    def read_play(self, key):
        tool = self.tool(key)
        for action in ("push", "zero", "pull"):
            self.press(tool.locator(f"[data-act={action}]"))
        return round(tool.locator("[data-hand]").evaluate(_SHOWN_TURN) / 3.6) % 100 / 100

    def see_patch(self, key):
        """From where the two marks lie on the screen, against the middle of the teeth."""
        tool = self.tool(key)
        for action in ("paint", "turn"):
            self.press(tool.locator(f"[data-act={action}]"))
        expect(tool.locator(".marked")).to_be_visible()
        boxes = [
            [each.bounding_box() for each in tool.locator(f".marked {part}").all()]
            for part in (".paint", ".bronze")
        ]
        self._shift = shift = sum(
            (mark["x"] + mark["width"] / 2 - tooth["x"]) / tooth["width"] - 0.5
            for mark, tooth in zip(*boxes, strict=True)
        )
        return "centred" if abs(shift) < 0.2 else "left" if shift < 0 else "right"

    def shims(self, key, place):
        texts = self.tool(key).locator(f"[data-pack={place}] .shim").all_inner_texts()
        return [float(text.replace(",", ".")) for text in texts]

    def move_shim(self, key, thickness, source, target):
        tool, text = self.tool(key), re.compile(f"^{thickness}$".replace(".", "[.,]"))
        self.press(tool.locator(f"[data-pack={source}] .shim", has_text=text).first)
        self.press(tool.locator(f".places [value={target}]"))

    def thin(self, key, place, by):
        """Makes a pack thinner by a multiple of 0.05 mm: a thick shim comes out, and thin ones go in."""
        while by > 0.01:
            shims = self.shims(key, place)
            taken = max((shim for shim in shims if shim < by + 0.01), default=min(shims))
            self.move_shim(key, taken, place, "spare")
            by -= taken
        self.thicken(key, place, -by)

    def thicken(self, key, place, by):
        for spare in (0.5, 0.2, 0.1, 0.05):
            while by > spare - 0.01:
                self.move_shim(key, spare, "spare", place)
                by -= spare

    def adjust(self):
        """Records the reducer as it came and puts it right. Gives what is to be typed into each box."""
        seen = {key: self.read_play(key) for key in ("worm_play_before", "wheel_play_before")}
        seen["patch_before"] = self.see_patch("patch_before")
        seen |= self._packs("before")
        for shaft, place in (("worm", "worm"), ("wheel", "left")):
            key = f"{shaft}_play_after"
            self.thin(key, place, round((seen[f"{shaft}_play_before"] - 0.07) * 20) / 20)
            seen[key] = self.read_play(key)
        for _ in range(12):
            if (side := self.see_patch("patch_after")) == "centred":
                return seen | {"patch_after": side} | self._packs("after")
            step = 0.1 if abs(self._shift) > 0.5 else 0.05
            self.thin("patch_after", {"left": "right", "right": "left"}[side], step)
            self.thicken("patch_after", side, step)
        raise AssertionError("The patch never came to the middle.")

    def _packs(self, when):
        keys = {side: f"shims_{side}_{when}" for side in ("left", "right")}
        return {key: round(sum(self.shims(key, side)), 2) for side, key in keys.items()}
