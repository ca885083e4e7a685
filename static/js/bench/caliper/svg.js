// Making SVG elements.

export function svg(name, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...children);
  return element;
}

export function polygons(paint, ...loops) {
  return svg("path", { class: paint, d: loops.map((loop) => `M${loop.map(([x, y]) => `${x} ${y}`).join("L")}Z`).join("") });
}

export function box(paint, left, top, right, bottom, radius = 0) {
  return svg("rect", { class: paint, x: left, y: top, width: right - left, height: bottom - top, rx: radius });
}

export const range = (first, last) => Array.from({ length: Math.max(last - first + 1, 0) }, (_, i) => first + i);
