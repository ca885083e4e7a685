"""Matplotlib's SVG document, pared down to an element that can stand in a page beside others."""

import re
from xml.etree import ElementTree

from gearlab.drawings.kit.geometry import Point
from gearlab.drawings.kit.plotting import PART_GROUP, SVG_UNITS

_NAMESPACE = "http://www.w3.org/2000/svg"
_FONTS = "'DejaVu Sans', Verdana, sans-serif"
_FONT_SIZE = re.compile(r"([\d.]+)px")


def inline(document: bytes, size: Point, description: str) -> str:
    """It has no ids and no style sheet, which would reach beyond the element."""
    root = ElementTree.Element(
        "svg",
        {
            "xmlns": _NAMESPACE,
            "width": f"{size.real:g}mm",
            "height": f"{size.imag:g}mm",
            "viewBox": f"0 0 {size.real * SVG_UNITS:g} {size.imag * SVG_UNITS:g}",
            "role": "img",
            "aria-label": description,
            "font-family": _FONTS,
            "font-style": "oblique",
            "stroke-linejoin": "round",
        },
    )
    _copy(ElementTree.fromstring(document), root)
    return ElementTree.tostring(root, encoding="unicode")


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
