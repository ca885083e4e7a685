"""Reads the 3D viewer's picture as a user sees it."""

from io import BytesIO

import numpy as np
from PIL import Image


def wait_until_drawn(page):
    page.wait_for_selector(".viewer[data-state=ready]:not([data-drawing])")


def picture(page):
    """The viewer's pixels, as rows of (red, green, blue), once it has come to rest."""
    wait_until_drawn(page)
    stage = page.locator(".viewer")
    # In the middle of the window, no bar that sticks to its edge lies over it.
    stage.evaluate("each => each.scrollIntoView({ block: 'center' })")
    shot = page.screenshot(scale="css", clip={key: int(size) for key, size in stage.bounding_box().items()})
    return np.asarray(Image.open(BytesIO(shot)).convert("RGB"), dtype=int)


def bronze(pixels):
    red, green, blue = np.moveaxis(pixels, -1, 0)
    return (red - blue > 45) & (red > green) & ~highlighted(pixels)


def paint(pixels):
    red, _, blue = np.moveaxis(pixels, -1, 0)
    return blue - red > 45


def highlighted(pixels):
    red, green, blue = np.moveaxis(pixels, -1, 0)
    return (red - green > 90) & (red - blue > 110)
