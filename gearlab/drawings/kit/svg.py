"""Matplotlib's SVG document, pared down to an element that can stand in a page beside others."""

import cmath
import math
import re
from xml.etree import ElementTree

from gearlab.drawings.kit.geometry import Point
from gearlab.drawings.kit.lettering import EM_PER_CAPITAL
from gearlab.drawings.kit.plotting import PART_GROUP, SVG_UNITS
from gearlab.drawings.kit.tracing import Tracing

_NAMESPACE = "http://www.w3.org/2000/svg"
_FONTS = "'DejaVu Sans', Verdana, sans-serif"
_UNITS_AN_EM = EM_PER_CAPITAL * SVG_UNITS
_FONT_SIZE = re.compile(r"([\d.]+)px")


def inline(document: bytes, size: Point, description: str) -> str:
    """It has no ids and no style sheet, which would reach beyond the element."""
    root = _root(size, {"role": "img", "aria-label": description})
    _copy(ElementTree.fromstring(document), root)
    return ElementTree.tostring(root, encoding="unicode")


def lettering(tracing: Tracing, size: Point, name: str) -> str:
    """Only the text, in black, in an element with this id."""
    root = _root(size, {"id": name})
    for label, origin in tracing.labels:
        angle = -math.degrees(cmath.phase(label.direction))
        for run, start in label.runs():
            x, y = (start + origin).real * SVG_UNITS, (size - start - origin).imag * SVG_UNITS
            place = {"x": f"{x:.0f}", "y": f"{y:.0f}", "font-size": f"{run.size * _UNITS_AN_EM:.1f}"}
            turn = {"transform": f"rotate({angle:g} {x:.0f} {y:.0f})"} if angle else {}
            ElementTree.SubElement(root, "text", place | turn).text = run.text
    return ElementTree.tostring(root, encoding="unicode")


def _root(size: Point, attributes: dict[str, str]) -> ElementTree.Element:
    return ElementTree.Element(
        "svg",
        {
            "xmlns": _NAMESPACE,
            "width": f"{size.real:g}mm",
            "height": f"{size.imag:g}mm",
            "viewBox": f"0 0 {size.real * SVG_UNITS:g} {size.imag * SVG_UNITS:g}",
            "font-family": _FONTS,
            "font-style": "oblique",
            "stroke-linejoin": "round",
            **attributes,
        },
    )


def _copy(source: ElementTree.Element, target: ElementTree.Element) -> None:
    for node in source:
        tag, name = node.tag.removeprefix(f"{{{_NAMESPACE}}}"), node.get("id", "")
        if tag == "path":
            outline = " ".join(node.attrib["d"].replace("L", "").split()).replace(" M ", "M")
            ElementTree.SubElement(target, tag, _style(node), d=outline)
        elif tag == "text":
            ElementTree.SubElement(target, tag, _text_attributes(node)).text = node.text
        elif name.startswith(PART_GROUP) and len(node):
            _copy(node, ElementTree.SubElement(target, tag, {"data-part": name.removeprefix(PART_GROUP)}))
        elif tag == "g":
            _copy(node, target)


def _style(node: ElementTree.Element) -> dict[str, str]:
    """As attributes, which any rule of the page can override."""
    return dict(re.findall(r"([\w-]+): ([^;]+)", node.get("style", "")))


def _text_attributes(node: ElementTree.Element) -> dict[str, str]:
    colour = {key: value for key, value in _style(node).items() if key == "fill"}
    font_size = float(_FONT_SIZE.findall(node.attrib["style"])[0])
    return {"transform": node.attrib["transform"], "font-size": f"{font_size:.1f}", **colour}
