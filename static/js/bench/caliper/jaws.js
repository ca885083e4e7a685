// How a caliper moves on a part. Every function returns a new pose, and changes nothing.
//
// A pose is { x, y, angle, opening }: the point midway between the tips, the beam's clockwise tilt in degrees,
// and the distance between the tips. A job is { metal, tool, reach, range, give }, where `give` is how far
// a tip may be from a hole or a groove and still drop into it.

import { blockedStretches, edgesOf, fromFrame, toFrame, touchedPoints } from "./geometry.js";

const EPSILON = 1e-6;
const tip = () => ({ top: 0, bottom: 0 });
const blade = (reach) => ({ top: -reach, bottom: 0 });
const base = (reach) => ({ top: -reach, bottom: reach });

// For the fixed jaw and the sliding one: the shape, and the way along x in which it is pressed on the metal.
// Tips that `dip` are put into holes and grooves from the front. The others come from outside the part.
const TOOLS = {
  flat: { shapes: [blade, blade], ways: [1, -1] },
  pointed: { shapes: [tip, tip], ways: [1, -1] },
  wall: { shapes: [tip, tip], ways: [1, -1], dip: true },
  inside: { shapes: [tip, tip], ways: [-1, 1], dip: true },
  knives: { shapes: [tip, tip], ways: [-1, -1], dip: true },
  depth: { shapes: [base, tip], ways: [1, 1] },
};

class Jaw {
  constructor(job, edges, side, x) {
    const tool = TOOLS[job.tool];
    Object.assign(this, { edges, x, way: tool.ways[side], shape: tool.shapes[side](job.reach) });
    this.give = tool.dip ? job.give : null;
    this.blocked = blockedStretches(edges, this.shape);
  }

  stretchAt(x) {
    return this.blocked.find(([from, to]) => from + EPSILON < x && x < to - EPSILON);
  }

  // The nearest place to x that is clear of the metal. A tip that is far from any stays on top of the part.
  clearOf(x) {
    const stretch = this.stretchAt(x);
    if (!stretch) return x;
    if (this.give === null) return stretch[this.way > 0 ? 0 : 1];
    const nearest = stretch[x - stretch[0] < stretch[1] - x ? 0 : 1];
    return Math.abs(nearest - x) <= this.give ? nearest : x;
  }

  // Where the metal stops the jaw when it is pressed, or undefined if nothing does.
  get stop() {
    if (this.stretchAt(this.x)) return undefined;
    if (this.way > 0) return this.blocked.find(([from]) => from >= this.x - EPSILON)?.[0];
    return this.blocked.findLast(([, to]) => to <= this.x + EPSILON)?.[1];
  }

  get touches() {
    return Math.abs(this.stop - this.x) < 10 * EPSILON;
  }

  // Presses the jaw on by at most this distance, and returns what is left of it.
  advance(distance) {
    const moved = Math.min(distance, Math.abs((this.stop ?? Infinity) - this.x));
    this.x += this.way * moved;
    return distance - moved;
  }
}

function jawsAt(job, pose) {
  const edges = edgesOf(job.metal.map((loop) => loop.map((corner) => toFrame(corner, pose))));
  return [-1, 1].map((sign, side) => new Jaw(job, edges, side, (sign * pose.opening) / 2));
}

// The pose with the jaws at these places, or null if the caliper cannot open so.
function withJaws(job, pose, left, right) {
  const opening = right - left;
  if (!(opening >= -EPSILON && opening <= job.range + EPSILON)) return null;
  const [x, y] = fromFrame([(left + right) / 2, 0], pose);
  return { x, y, angle: pose.angle, opening: Math.max(opening, 0) };
}

// The caliper put down at this pose. Jaws that would be in the metal give way.
export function placed(job, pose) {
  const [left, right] = jawsAt(job, pose).map((jaw) => jaw.clearOf(jaw.x));
  return withJaws(job, pose, left, right) ?? withJaws(job, pose, right - pose.opening, right);
}

// Both jaws pressed on the metal, or null if they would not both meet it.
export function seated(job, pose) {
  const [left, right] = jawsAt(job, pose).map((jaw) => jaw.stop);
  return withJaws(job, pose, left, right);
}

// The jaws pressed as far as they go. Outside jaws with nothing between them meet.
export function closed(job, pose) {
  return seated(job, pose) ?? (isOutside(job) ? slid(job, pose, -pose.opening) : pose);
}

// The jaws taken back from the metal by this distance.
export function released(job, pose, distance) {
  const [left, right] = jawsAt(job, pose);
  if (job.tool === "depth") return withJaws(job, pose, left.x - distance, left.x - distance);
  const room = job.tool === "inside" ? pose.opening / 4 : (job.range - pose.opening) / 2;
  const back = Math.min(distance, room);
  return placed(job, withJaws(job, pose, left.x - left.way * back, right.x - right.way * back));
}

// The slider pushed along the beam. Once its jaw stops, the push draws the fixed jaw to the metal.
export function slid(job, pose, distance) {
  const [left, right] = jawsAt(job, pose);
  const change = Math.min(Math.max(distance, -pose.opening), job.range - pose.opening);
  if (left.way === right.way) slideOneWay(job, left, right, change);
  else if (change * right.way > 0) left.advance(right.advance(Math.abs(change)));
  else right.x = right.clearOf(right.x + change);
  return withJaws(job, pose, left.x, right.x) ?? pose;
}

// Knife edges and the depth rod are used with the fixed jaw already resting on the part.
function slideOneWay(job, left, right, change) {
  const opening = right.x - left.x + change;
  if (Math.abs(left.stop - left.x) <= 3 * job.give) left.x = left.stop;
  right.x = right.clearOf(left.x + opening);
}

// For each jaw: whether it lies on top of the part, and the points at which it is pressed on the metal.
export function contacts(job, pose) {
  return jawsAt(job, pose).map((jaw) => ({
    onTop: Boolean(jaw.stretchAt(jaw.x)),
    touched: (jaw.touches ? touchedPoints(jaw.edges, jaw.shape, jaw.x) : []).map(({ point, surface }) => ({
      point: fromFrame(point, pose),
      surface,
    })),
  }));
}

export const isClosed = (both) => both.every(({ touched }) => touched.length);

function isOutside({ tool }) {
  return TOOLS[tool].ways[0] > 0 && TOOLS[tool].ways[1] < 0;
}
