// Vectors of three numbers, and 4 × 4 matrices stored column after column, as WebGL takes them.

export const add = (a, b) => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a, by) => [a[0] * by, a[1] * by, a[2] * by];
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
export const clamp = (value, least, most) => Math.min(Math.max(value, least), most);
export const mix = (from, to, share) => from + (to - from) * share;
export const radians = (degrees) => (degrees * Math.PI) / 180;

// The matrix that takes the three axes to x, y and z, and the origin to `origin`.
export const fromAxes = (x, y, z, origin = [0, 0, 0]) => [...x, 0, ...y, 0, ...z, 0, ...origin, 1];
export const translation = (by) => fromAxes([1, 0, 0], [0, 1, 0], [0, 0, 1], by);
export const IDENTITY = translation([0, 0, 0]);

export const axisOf = (matrix, index) => matrix.slice(4 * index, 4 * index + 3);
export const turned = (m, [x, y, z]) => [0, 1, 2].map((i) => m[i] * x + m[4 + i] * y + m[8 + i] * z);
export const moved = (matrix, point) => add(turned(matrix, point), axisOf(matrix, 3));

// For matrices that only turn, stretch and shift.
export const product = (a, b) => fromAxes(...[0, 1, 2].map((i) => turned(a, axisOf(b, i))), moved(a, axisOf(b, 3)));

// For matrices that only turn and shift.
export function inverse(m) {
  const rows = [0, 1, 2].map((i) => [m[i], m[4 + i], m[8 + i]]);
  return fromAxes(...rows, scale(turned(fromAxes(...rows), axisOf(m, 3)), -1));
}

// A right-hand turn about the line through `pivot` along the unit vector `axis`.
export function rotation(axis, angle, pivot = [0, 0, 0]) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turn = (v) => add(add(scale(v, cos), scale(cross(axis, v), sin)), scale(axis, dot(axis, v) * (1 - cos)));
  return fromAxes(turn([1, 0, 0]), turn([0, 1, 0]), turn([0, 0, 1]), subtract(pivot, turn(pivot)));
}

// The box round some points: its lowest and highest corners, its centre and half its diagonal.
export function boxOf(points) {
  const [low, high] = [Math.min, Math.max].map((best) =>
    points.reduce((a, b) => [best(a[0], b[0]), best(a[1], b[1]), best(a[2], b[2])]),
  );
  return { low, high, centre: scale(add(low, high), 0.5), radius: Math.hypot(...subtract(high, low)) / 2 };
}
