// Rocking a shaft against a dial indicator. Lengths are in its divisions, which are hundredths of a millimetre.

import { range, svg } from "./caliper/svg.js";
import { numberIn } from "./caliper/words.js";
import { listenForDrags, modulo, rotate } from "./dragging.js";
import { showPacks } from "./packs.js";
import { fromShelf, onPress, say, setup, suggest } from "./page.js";
import { areAsDealt, playOf, verdictOn } from "./shims.js";
import { state } from "./state.js";

const DIVISIONS = 100;
// What the dial shows when it has just been set against the shaft.
const PRELOAD = 62;
// The shaft is drawn to move far more than it does, or nothing would be seen.
const [UNITS_IN_A_DIVISION, MOST_UNITS] = [0.3, 14];

const element = fromShelf("[data-tool=dial]");
const part = (selector) => element.querySelector(selector);
const picture = part(".tool-picture");

let job = null;
let play = 0;
// `place` is the shaft's, from its left stop. `zero` is the place at which the dial shows nought.
let place, zero, hasMoved;

function show(wanted) {
  const playNow = Math.max(playOf(wanted.shaft, state.packs), 0);
  if (wanted !== job || playNow !== play) [place, zero, hasMoved] = [Math.ceil(playNow / 2), -PRELOAD, false];
  [job, play] = [wanted, playNow];
  say(part("[data-worm]"), job.shaft);
  showPacks(element, job);
  draw();
}

function draw() {
  const shown = place - zero;
  rotate(part("[data-hand]"), (360 * shown) / DIVISIONS);
  rotate(part("[data-small-hand]"), (36 * shown) / DIVISIONS);
  part("[data-shaft]").style.transform = `translateX(${Math.min(place * UNITS_IN_A_DIVISION, MOST_UNITS)}px)`;
  const divisions = Math.round(shown);
  picture.ariaLabel = picture.dataset.needle.replace("{divisions}", modulo(divisions, DIVISIONS)).replace("{whole}", modulo(Math.floor(divisions / DIVISIONS), 10));
  const next = nextMove();
  say(part(".say"), next);
  suggest(element, next);
}

function nextMove() {
  if (!hasMoved) return job.adjust && areAsDealt(job.shaft, state.packs) ? "change" : "push";
  if (play > 0 && zero !== 0) return place > 0 ? "push" : "zero";
  if (place < play) return "pull";
  const next = job.adjust ? verdictOn(play) : "read";
  return (["read", "good"].includes(next) && verdictOnTyped()) || next;
}

// Anyone is told that they typed divisions for millimetres. Only practice confirms a reading.
function verdictOnTyped() {
  const typed = numberIn(job.field.querySelector("input[type=text]").value);
  if (typed === null) return null;
  if (typed >= 1 && play < DIVISIONS) return "divisions";
  return setup.practice && Math.round(typed * DIVISIONS) === play ? "agrees" : null;
}

function moveTo(wanted) {
  [place, hasMoved] = [Math.min(Math.max(wanted, 0), play), true];
  draw();
}

function numeral(text, degrees, radius, className) {
  const angle = (degrees * Math.PI) / 180;
  return svg("text", { class: className, x: radius * Math.sin(angle), y: -radius * Math.cos(angle) }, text);
}

function tick(division) {
  const length = [10, 5, 1].findIndex((every) => division % every === 0);
  return svg("path", { class: "tick", d: `M0-109v${[19, 15, 9][length]}`, transform: `rotate(${(360 * division) / DIVISIONS})` });
}

part("[data-face]").append(...range(0, DIVISIONS - 1).map(tick), ...range(0, 9).map((ten) => numeral(10 * ten, 36 * ten, 77, "numeral")));
part("[data-small-face]").append(...range(0, 4).map((half) => numeral(2 * half, 72 * half, 16, "small-numeral")));
onPress(element, "push", () => moveTo(0));
onPress(element, "pull", () => moveTo(play));
onPress(element, "zero", () => {
  zero = place;
  draw();
});
document.getElementById("sheet-form").addEventListener("input", ({ target }) => job?.field.contains(target) && draw());
listenForDrags(picture, { onDrag: (from, to) => moveTo(place + to.x - from.x) });

export const dial = { element, show };
