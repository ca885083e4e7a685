// What a vernier shows, and what went wrong when it was misread. Sizes are in mm.

// By their step: the number of divisions, and the length of the main scale that they cover.
export const SCALES = {
  0.05: { step: 0.05, divisions: 20, length: 19 },
  0.1: { step: 0.1, divisions: 10, length: 19 },
  0.02: { step: 0.02, divisions: 50, length: 49 },
};
// The slider's edge is this far to the left of the vernier's zero.
export const EDGE = 3;

// The main scale's last mark before the vernier's zero, and the vernier's line that meets a mark.
export function indication(size, { divisions }) {
  const steps = Math.round(size * divisions);
  return { whole: Math.floor(steps / divisions), line: steps % divisions, size: steps / divisions };
}

// Where a line of the vernier stands on the main scale.
export function placeOfLine(line, shown, { divisions, length }) {
  return shown.size + (line * length) / divisions;
}

// "right", or the slip that turns what is shown into what was typed.
export function verdict(typed, shown, scale, zeroError = 0) {
  const near = (a, b) => Math.abs(a - b) < scale.step / 2;
  const error = typed + zeroError - shown.size;
  if (near(error, 0)) return "right";
  if (zeroError && near(typed, shown.size)) return "zero-error";
  if (near(error, -EDGE)) return "edge";
  if (near(error, Math.round(error))) return Math.abs(error) < 1.5 ? "millimetre" : "whole";
  if (Math.abs(error) < 1.5 * scale.step) return "next-line";
  return indication(typed + zeroError, scale).whole === shown.whole ? "line" : "both";
}
