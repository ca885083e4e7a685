"""Plates to SVG, PDF and PNG through matplotlib: a bare figure with one artist, and one path for each pen."""

import cmath
import math
import threading
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from io import BytesIO
from typing import Any

import matplotlib
import numpy as np
import shapely
from matplotlib.artist import Artist
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.transforms import IdentityTransform
from numpy.typing import NDArray

from gearlab.drawings.kit.dimensions import Dimension
from gearlab.drawings.kit.elements import BLACK, Area, Element, Hatch, Line, Pen
from gearlab.drawings.kit.geometry import Point, Shape, heading, traces
from gearlab.drawings.kit.lettering import EM_PER_CAPITAL, FONT_FILE, Label
from gearlab.drawings.kit.plates import Plate

INK, ALERT = "#000000", "#c2181b"
# An SVG is drawn at this many units to the millimetre, so that its coordinates can be short whole numbers.
SVG_UNITS = 40
PART_GROUP = "part-"

_POINTS_PER_MM = 72 / 25.4
_PNG_DPI = 200
_SMOOTHNESS = 0.015
_UNDATED: dict[str, dict[str, Any]] = {
    "svg": dict.fromkeys(("Creator", "Date", "Format", "Type")),
    "pdf": {"CreationDate": None},
    "png": {},
}
# Matplotlib's settings belong to the whole process.
_SETTINGS_LOCK = threading.Lock()

Trace = NDArray[np.float64]


def plot(plates: Sequence[Plate], size: Point, thick: float, file_format: str) -> bytes:
    points_per_mm = SVG_UNITS if file_format == "svg" else _POINTS_PER_MM
    artist, output = _Tracing(plates, thick, points_per_mm), BytesIO()
    with _SETTINGS_LOCK, matplotlib.rc_context({"svg.fonttype": "none", "pdf.fonttype": 42}):
        figure = Figure(figsize=(size.real * points_per_mm / 72, size.imag * points_per_mm / 72))
        figure.add_artist(artist)
        figure.savefig(output, format=file_format, dpi=_PNG_DPI, metadata=_UNDATED[file_format])
    return output.getvalue()


@dataclass
class _Layer:
    """What is drawn of one part, in one colour."""

    fills: dict[str, list[Trace]] = field(default_factory=lambda: defaultdict(list))
    strokes: dict[Pen, list[Trace]] = field(default_factory=lambda: defaultdict(list))


class _Tracing(Artist):
    def __init__(self, plates: Sequence[Plate], thick: float, points_per_mm: float) -> None:
        super().__init__()
        self.thick, self.points_per_mm = thick, points_per_mm
        self.layers: dict[tuple[int | None, str], _Layer] = defaultdict(_Layer)
        self.labels: list[tuple[Label, Point]] = []
        for plate in plates:
            for mark in plate.marks:
                if isinstance(mark, Dimension):
                    self.labels.append((mark.label, plate.origin))
                    for element in mark.elements:
                        self._trace(element, plate.origin, ALERT if mark.size.alert else INK)
                elif isinstance(mark, Label):
                    self.labels.append((mark, plate.origin))
                else:
                    self._trace(mark, plate.origin, INK)

    def _trace(self, element: Element, origin: Point, colour: str) -> None:
        layer, shift = self.layers[element.part, colour], (origin.real, origin.imag)
        if isinstance(element, Line):
            layer.strokes[element.pen] += [trace + shift for trace in _smooth(element.shape)]
        elif element.hatch == BLACK:
            layer.fills[colour] += [trace + shift for trace in _smooth(element.shape)]
        else:
            if element.part:  # filled, so that a tap anywhere on the part finds it
                layer.fills["white"] += [trace + shift for trace in _smooth(element.shape)]
            if element.hatch:
                layer.strokes[element.hatch.pen] += [
                    line + shift for line in _hatching(element, element.hatch)
                ]

    def draw(self, renderer: RendererBase) -> None:
        # Fills go first, or one part's would cover half the width of its neighbour's outline.
        for draw_layer in (self._fill, self._stroke):
            for (part, colour), layer in self.layers.items():
                renderer.open_group("layer", gid=f"{PART_GROUP}{part}" if part else None)
                draw_layer(renderer, layer, colour)
                renderer.close_group("layer")
        for label, origin in self.labels:
            self._write(renderer, label, origin)

    def _fill(self, renderer: RendererBase, layer: _Layer, colour: str) -> None:
        for fill, rings in layer.fills.items():
            context = self._context(renderer, colour, 0)
            renderer.draw_path(context, self._path(renderer, rings), IdentityTransform(), to_rgb(fill))

    def _stroke(self, renderer: RendererBase, layer: _Layer, colour: str) -> None:
        for pen, lines in layer.strokes.items():
            context = self._context(renderer, colour, pen.weight * self.thick)
            context.set_capstyle("butt" if pen.dashes else "round")
            context.set_dashes(0, [dash * self.points_per_mm for dash in pen.dashes] or None)
            if lines:
                renderer.draw_path(context, self._path(renderer, lines), IdentityTransform())

    def _write(self, renderer: RendererBase, label: Label, origin: Point) -> None:
        context = self._context(renderer, ALERT if label.alert else INK, 0)
        angle = math.degrees(cmath.phase(label.direction))
        for run, start in label.runs():
            x, y = self._on_canvas(renderer, np.array([(start + origin).real, (start + origin).imag]))
            y = renderer.get_canvas_width_height()[1] - y if renderer.flipy() else y
            font = FontProperties(fname=FONT_FILE, size=run.size * EM_PER_CAPITAL * self.points_per_mm)
            renderer.draw_text(context, x, y, run.text, font, angle)

    def _context(self, renderer: RendererBase, colour: str, width: float) -> GraphicsContextBase:
        context = renderer.new_gc()
        context.set_foreground(colour)
        context.set_linewidth(width * self.points_per_mm)
        context.set_snap(False)
        return context

    def _path(self, renderer: RendererBase, lines: list[Trace]) -> Path:
        vertices = self._on_canvas(renderer, np.concatenate(lines))
        codes = np.full(len(vertices), Path.LINETO)
        codes[np.cumsum([0, *map(len, lines[:-1])])] = Path.MOVETO
        path = Path(vertices, codes)
        path.should_simplify = False
        return path

    def _on_canvas(self, renderer: RendererBase, millimetres: Trace) -> Trace:
        units = np.asarray(renderer.points_to_pixels(self.points_per_mm)) / SVG_UNITS
        return np.asarray(np.round(millimetres * SVG_UNITS) * units)


def _smooth(shape: Shape) -> Iterator[Trace]:
    """Without the vertices that are too close to a straight line to be seen."""
    detailed = shapely.get_num_coordinates(shape) > 12
    return traces(shape.simplify(_SMOOTHNESS, preserve_topology=False) if detailed else shape)


def _hatching(area: Area, hatch: Hatch) -> Iterator[Trace]:
    corners = shapely.get_coordinates(area.shape) @ (1, 1j)
    for angle in hatch.angles:
        turned = corners / heading(angle)
        rows = np.arange(math.ceil(turned.imag.min() / hatch.pitch), turned.imag.max() / hatch.pitch)
        ends = (1j * hatch.pitch * rows[:, None] + (turned.real.min(), turned.real.max())) * heading(angle)
        if len(rows):
            lines = shapely.multilinestrings(np.stack([ends.real, ends.imag], axis=-1))
            cut = shapely.get_parts(area.shape.intersection(lines))
            yield from shapely.get_coordinates(cut[shapely.get_num_coordinates(cut) == 2]).reshape(-1, 2, 2)
