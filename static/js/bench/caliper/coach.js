// Practice: what to tell a student about the reading that they typed, and about the way the jaws stand.

import { indication, verdict } from "./vernier.js";
import { say } from "./words.js";

// Returns { notices: [[level, text]], marks }. The marks are for the magnifier.
export function coach(typed, hands, shown, scale, zeroError) {
  const slip = verdict(typed, shown, scale, zeroError);
  const values = { whole: shown.whole, part: shown.line * scale.step, size: shown.size, error: zeroError, net: shown.size - zeroError };
  const sum = say(zeroError ? "sum-less-error" : "sum", values);
  const reading = [slip === "right" ? "good" : "error", `${say(`verdict-${slip}`)} ${sum}`];
  const { fault, setup } = hands;
  const placing = fault && ["warning", say(fault === "misplaced" ? `misplaced-${setup.key}` : fault) || say(`misplaced-${setup.surfaces[0]}`)];
  // Praise for reading a wrong size would pass for praise of the size.
  const notices = placing && slip === "right" ? [placing] : [placing, reading].filter(Boolean);
  return { notices, marks: marksFor(slip, indication(typed + zeroError, scale), shown) };
}

function marksFor(slip, read, shown) {
  const marks = { whole: shown.whole, line: shown.line, edge: slip === "edge" };
  if (slip === "right" || slip === "zero-error") return marks;
  return { ...marks, ...(read.whole !== shown.whole && { wrongWhole: read.whole }), ...(read.line !== shown.line && { wrongLine: read.line }) };
}

// For a size that is worked out from readings: a notice about the arithmetic, or null if it cannot be checked.
export function checkWorking(field, typed, notes, tipDiameters) {
  const [first, second, third] = notes;
  if (notes.includes(null)) return null;
  const results = field === "aw" ? [(first + second) / 2 + third] : tipDiameters.map((tip) => tip - 2 * first);
  if (!results.length) return null;
  const isRight = typed > Math.min(...results) - 0.06 && typed < Math.max(...results) + 0.06;
  return isRight ? ["good", say("working-right")] : ["error", `${say("working-wrong")} ${say(`working-${field}`)}`];
}
