// The part with the caliper on it, and the signs of contact.

import { fromFrame } from "./geometry.js";
import { drawInstrument, heightOf } from "./instrument.js";
import { polygons, svg } from "./svg.js";

// The beam's height, as a share of the width that is in sight.
const BEAM = 0.062;
// In pixels: the strip at the bottom where the handles are.
const HANDLES = 50;

export class Scene {
  constructor(picture) {
    this.picture = picture;
    [this.part, this.guides, this.caliper, this.signs] = ["part", "guides", "caliper", "signs"].map((name) => svg("g", { class: name }));
    picture.append(this.part, this.guides, this.caliper, this.signs);
    new ResizeObserver(() => this.setup && this.frame()).observe(picture);
  }

  lay(setup, outline, job) {
    const [left, , right] = setup.focus;
    Object.assign(this, { setup, job, beam: BEAM * (right - left) });
    const layer = ({ paint, loops }) => loops.map((loop) => polygons(paint, loop));
    this.part.setAttribute("transform", `rotate(${setup.angle})`);
    this.part.replaceChildren(...outline.behind.flatMap(layer), polygons(outline.paint, ...outline.metal), ...outline.front.flatMap(layer));
    this.guides.replaceChildren(...setup.guides.map((y) => svg("line", { x1: 2 * left - right, x2: 2 * right - left, y1: y, y2: y })));
    this.instrument = drawInstrument(job, this.beam);
    this.caliper.replaceChildren(this.instrument.element);
    this.frame();
  }

  // Fits the part and the caliper into the picture, above the handles.
  frame() {
    const { width, height } = this.picture.getBoundingClientRect();
    if (!width) return;
    const [left, partTop, right, bottom] = this.setup.focus;
    const top = Math.min(partTop, this.setup.start[2] - heightOf(this.job, this.beam));
    this.millimetresInPixel = Math.max((right - left) / width, (bottom - top) / (height - HANDLES));
    const [wide, high] = [width, height].map((size) => size * this.millimetresInPixel);
    const middle = (top + bottom + HANDLES * this.millimetresInPixel) / 2;
    this.bounds = { left: (left + right - wide) / 2, right: (left + right + wide) / 2, top: middle - high / 2, bottom: middle + high / 2 };
    this.picture.setAttribute("viewBox", `${this.bounds.left} ${this.bounds.top} ${wide} ${high}`);
  }

  show(pose, contacts) {
    const [x, y] = fromFrame([-pose.opening / 2, 0], pose);
    this.caliper.setAttribute("transform", `translate(${x} ${y}) rotate(${pose.angle})`);
    this.caliper.classList.toggle("on-top", contacts.some(({ onTop }) => onTop));
    this.instrument.open(pose.opening);
    // A path of no length with round ends is a dot whose size does not depend on the scale.
    const dots = contacts.flatMap(({ touched }) => outermost(touched.map(({ point }) => point)));
    this.signs.replaceChildren(...dots.flatMap(([x, y]) => ["halo", "dot"].map((paint) => svg("path", { class: paint, d: `M${x} ${y}h0.0001` }))));
  }
}

function outermost(points) {
  points.sort((a, b) => a[1] - b[1]);
  return points.length && points.at(-1)[1] - points[0][1] > 1 ? [points[0], points.at(-1)] : points.slice(0, 1);
}
