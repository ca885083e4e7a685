// Turning the worm by its handle until the wheel has gone round once.

import { bearingOf, listenForDrags, rotate, shortest } from "./dragging.js";
import { fromShelf, onPress } from "./page.js";

const QUARTER = 0.25;
// In turns of the worm: from here on a screen reader says that the chalk line is close.
const NEAR = 1.5;

const element = fromShelf("[data-tool=turns]");
const wheelTurn = Math.abs(Number(element.dataset.wheelTurn));
const wheelWay = Math.sign(Number(element.dataset.wheelTurn));
let turned = 0;

function turnTo(wormTurns) {
  turned = wormTurns;
  rotate(element.querySelector("[data-worm]"), 360 * turned);
  rotate(element.querySelector("[data-wheel]"), wheelWay * wheelTurn * turned);
}

function stopAt(wormTurns) {
  turnTo(Math.round(wormTurns / QUARTER) * QUARTER);
  const spoken = element.querySelector(".spoken");
  spoken.replaceChildren(spoken.dataset[whereIsTheLine()]);
}

function whereIsTheLine() {
  const past = shortest(wheelTurn * turned) / wheelTurn;
  if (Math.abs(past) < QUARTER / 2) return "at";
  if (Math.abs(past) > NEAR) return "far";
  return past > 0 ? "past" : "short";
}

listenForDrags(element.querySelector(".crank"), {
  onDrag: (from, to) => turnTo(turned + shortest(bearingOf(to.x, to.y) - bearingOf(from.x, from.y)) / 360),
  onDrop: () => stopAt(turned),
});
for (const button of element.querySelectorAll("[data-turn]")) button.addEventListener("click", () => stopAt(turned + Number(button.dataset.turn)));
onPress(element, "restart", () => stopAt(0));
turnTo(0);

export const turns = { element, show() {} };
