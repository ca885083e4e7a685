// The caliper as it is drawn on a part, in its own frame: the tips are on y = 0, and the beam is above them.

import { box, polygons, range, svg } from "./svg.js";

// In beam heights: how far a pointed tip stands out of its jaw.
const OVERHANG = 1.15;

// The fixed jaw, with its tip at the origin. `h` is the beam's height. The sliding jaw is its mirror image.
const outside = (reach, h) => [[0, 0], [0, -reach], [-h, -reach], [-0.85 * h, -Math.min(0.45 * reach, 2.2 * h)], [-0.14 * h, 0]];
const knife = (reach, h) => [[0, 0], [0, -reach], [-Math.min(0.8 * h, 0.24 * reach), -reach]];
const JAWS = {
  flat: outside,
  wall: outside,
  knives: knife,
  inside: (reach, h) => [[0, 0], [0, -0.55 * reach], [-0.5 * h, -0.7 * reach], [-0.5 * h, -reach], [0.3 * h, -reach], [0.3 * h, -0.3 * reach]],
  pointed: (reach, h) => {
    const [out, half] = [OVERHANG * h, 0.09 * h];
    return [[0, 0], [-out, -half], [-out, -reach], [-out - 0.8 * h, -reach], [-out - 0.45 * h, half], [-out, half]];
  },
};

// How far the caliper stands above its tips.
export const heightOf = ({ tool, reach }, h) => (tool === "depth" ? reach : reach + 1.6 * h);

// Returns { element, open }. The element's origin is the fixed tip, and `open` moves the slider.
export function drawInstrument(job, h) {
  const { fixed, sliding } = job.tool === "depth" ? depthGauge(job, h) : jawed(job, h);
  const slider = svg("g", { class: "slider" }, ...sliding);
  const layers = job.tool === "depth" ? [slider, ...fixed] : [...fixed, slider];
  return {
    element: svg("g", { class: "instrument" }, ...layers),
    open: (opening) => slider.setAttribute("transform", `translate(${opening} 0)`),
  };
}

function jawed({ tool, reach, range: longest }, h) {
  const jaw = JAWS[tool](reach, h);
  const back = Math.min(...jaw.map(([x]) => x));
  const [top, bottom] = [-reach - h, -reach];
  const zero = -back + 0.2 * h;
  const [start, end] = [tool === "pointed" ? OVERHANG * h : 0, zero + Math.max(2.2 * h, 22)];
  const vernier = range(0, 10).map((i) => `M${zero + 1.9 * i} ${bottom - 0.25 * h}v${0.22 * h}`);
  return {
    fixed: [polygons("jaw", jaw), box("beam", back, top, longest + end + h, bottom, 0.08 * h), ...graduation(zero, longest, bottom - 0.25 * h, h)],
    sliding: [
      polygons("jaw", jaw.map(([x, y]) => [-x, y])),
      box("screw", (start + end) / 2 - 0.25 * h, top - 0.55 * h, (start + end) / 2 + 0.25 * h, top, 0.08 * h),
      box("frame", start, top - 0.2 * h, end, top + 0.1 * h, 0.08 * h),
      box("frame", start, bottom - 0.25 * h, end, bottom + 0.3 * h, 0.08 * h),
      svg("path", { class: "graduation", d: vernier.join("") }),
      box("grip", start, top - 0.6 * h, end, bottom + 0.6 * h),
    ],
  };
}

// Marks and numerals as fine as can be told apart at this size. The magnifier has the true scale.
function graduation(zero, longest, y, h) {
  const step = [1, 2, 5, 10].find((each) => each >= h / 9) ?? 20;
  const places = range(0, Math.floor(longest / step)).map((i) => i * step);
  const marks = places.map((place, i) => `M${zero + place} ${y}v${-h * (i % 5 ? 0.16 : 0.26)}`);
  const numerals = places.filter((_, i) => i % 10 === 0).map((place) => svg("text", { x: zero + place, y: y - 0.32 * h, "font-size": 0.38 * h }, String(place)));
  return [svg("path", { class: "graduation", d: marks.join("") }), ...numerals];
}

// The tail of the beam with a base on it, and the rod that comes out of it.
function depthGauge({ reach, range: longest }, h) {
  const [rod, foot] = [0.07 * h, 0.7 * h];
  return {
    fixed: [
      box("beam", -longest, -0.7 * h, 0, 0.7 * h),
      box("channel", -longest, -2 * rod, -foot, 2 * rod),
      polygons("jaw", [[0, -reach], [0, reach], [-foot / 2, reach], [-1.6 * foot, h], [-1.6 * foot, -h], [-foot / 2, -reach]]),
    ],
    sliding: [polygons("rod", [[0, -rod / 2], [0, rod / 2], [-3 * rod, rod], [-longest, rod], [-longest, -rod], [-3 * rod, -rod]])],
  };
}
