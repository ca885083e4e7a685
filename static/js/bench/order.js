// The order in which groups of parts come off and go back. `way` is "apart" or "together".

import { setup } from "./page.js";
import { change, state } from "./state.js";

export const { holds } = setup;

export const isOff = ({ key }) => state.off.includes(key);

// Those that have yet to be moved, in an order that works.
export function toMove(way) {
  return way === "apart" ? holds.filter((hold) => !isOff(hold)) : holds.filter(isOff).reverse();
}

// The group that must be moved before this one, if any. The oil is named before anything else.
export function blocking(hold, way) {
  if (way === "together") return holds.find((other) => isOff(other) && other.heldBy.includes(hold.key));
  const [plug] = holds;
  if (hold !== plug && !isOff(plug)) return plug;
  return holds.findLast((other) => !isOff(other) && hold.heldBy.includes(other.key));
}

export function move(hold, way) {
  setOff(way === "apart" ? [...state.off, hold.key] : state.off.filter((key) => key !== hold.key));
}

// Work that has been done once by hand can be repeated in one move.
export const mayMoveAll = (way) => (way === "apart" ? state.opened : state.closed);

export function moveAll(way) {
  setOff(way === "apart" ? holds.map(({ key }) => key) : []);
}

function setOff(off) {
  const opened = state.opened || off.length === holds.length;
  change({ off, opened, closed: state.closed || (opened && !off.length) });
}
