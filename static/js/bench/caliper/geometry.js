// Where a jaw meets the metal. Sizes are in mm, with y down.
//
// The metal is a list of loops, and a loop is a list of corners [x, y, surface]. A loop inside another is a hole.
// In the caliper's own frame a jaw is an upright line from `top` to `bottom`, which travels along x.

const SAME_PLACE = 0.01;

// The point turned clockwise about the origin. Whatever follows x and y is kept.
export function rotated([x, y, ...rest], degrees) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [x * cos - y * sin, x * sin + y * cos, ...rest];
}

export function toFrame([x, y, ...rest], frame) {
  return rotated([x - frame.x, y - frame.y, ...rest], -frame.angle);
}

export function fromFrame(point, frame) {
  const [x, y] = rotated(point, frame.angle);
  return [x + frame.x, y + frame.y];
}

export function edgesOf(loops) {
  return loops.flatMap((loop) => loop.map((from, i) => ({ from, to: loop[(i + 1) % loop.length], surface: from[2] })));
}

function pointAt({ from, to }, y) {
  return [from[0] + ((to[0] - from[0]) * (y - from[1])) / (to[1] - from[1]), y];
}

// The parts of the edges that lie in the jaw's path.
function inPath(edges, { top, bottom }) {
  return edges
    .filter(({ from, to }) => Math.max(from[1], to[1]) >= top && Math.min(from[1], to[1]) <= bottom)
    .map((edge) => {
      const clipped = (end) => (end[1] < top ? pointAt(edge, top) : end[1] > bottom ? pointAt(edge, bottom) : end);
      return { ends: [clipped(edge.from), clipped(edge.to)], surface: edge.surface };
    });
}

// The stretches of a level line that are inside the metal.
function insideAt(edges, y) {
  const crossings = edges.filter(({ from, to }) => from[1] > y !== to[1] > y).map((edge) => pointAt(edge, y)[0]);
  crossings.sort((a, b) => a - b);
  return crossings.flatMap((x, i) => (i % 2 ? [[crossings[i - 1], x]] : []));
}

// The stretches [from, to] of x in which the jaw would be in the metal, from left to right.
export function blockedStretches(edges, jaw) {
  const shadows = inPath(edges, jaw).map(({ ends: [a, b] }) => [Math.min(a[0], b[0]), Math.max(a[0], b[0])]);
  const merged = [];
  for (const [from, to] of [...shadows, ...insideAt(edges, jaw.bottom)].sort((a, b) => a[0] - b[0])) {
    if (merged.length && from <= merged.at(-1)[1] + 1e-9) merged.at(-1)[1] = Math.max(merged.at(-1)[1], to);
    else merged.push([from, to]);
  }
  return merged;
}

// The points at which a jaw that stands at x touches the metal, each with its surface.
export function touchedPoints(edges, jaw, x) {
  return inPath(edges, jaw).flatMap(({ ends, surface }) =>
    ends.filter((end) => Math.abs(end[0] - x) < SAME_PLACE).map((end) => ({ point: [end[0], end[1]], surface })),
  );
}
