// The play that the shims leave. calculations/worm/bench/shims.py explains it. Sums are in hundredths of a millimetre.

import { setup } from "./page.js";

export const MOST_IN_A_PACK = 12;
// The range that the lab's findings accept.
const [LEAST_PLAY, MOST_PLAY] = [2, 15];

export const PLACES = { worm: ["worm"], wheel: ["left", "right"] };

export const thickness = (pack) => Math.round(100 * pack.reduce((sum, shim) => sum + shim, 0));

export const isPack = (pack) => Array.isArray(pack) && pack.length <= MOST_IN_A_PACK && pack.every((shim) => setup.shims.includes(shim));

// It is negative if the bearings are pinched.
export function playOf(shaft, packs) {
  return thickness(PLACES[shaft].flatMap((place) => packs[place])) - Math.round(100 * setup.closed[shaft]);
}

export function verdictOn(play) {
  if (play < LEAST_PLAY) return "tight";
  return play > MOST_PLAY ? "loose" : "good";
}

export const areAsDealt = (shaft, packs) => PLACES[shaft].every((place) => thickness(packs[place]) === thickness(setup.packs[place]));
