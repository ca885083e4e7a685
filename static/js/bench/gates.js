// A part can be counted and measured only once it is out, and the reducer can be adjusted only when it is whole.

import { mayMoveAll, moveAll } from "./order.js";
import { fromShelf, putAway, say } from "./page.js";
import { state } from "./state.js";

const NEEDED_OUT = {
  worm: ["z1", "hand", "da1", "df1", "b1", "p", "span", "aw"],
  wheel: ["z2", "da2", "b2", "df2", "daM2", "aw"],
};

const gate = fromShelf(".gate");
const [sentence, link, shortcut] = gate.children;

const stillIn = (field) => Object.keys(NEEDED_OUT).filter((part) => NEEDED_OUT[part].includes(field.dataset.field) && !state.off.includes(part));

// A field that is `locked` keeps its boxes, and hides its tool.
export function showGates(stage) {
  const fields = [...stage.querySelectorAll("[data-field]")];
  const isInPieces = stage.id === "adjustment" && state.off.length > 0;
  for (const field of fields) field.classList.toggle("locked", isInPieces || stillIn(field).length > 0);
  const parts = [...new Set(fields.flatMap(stillIn))];
  if (!parts.length) return putAway(gate);
  say(sentence, parts.length > 1 ? "both" : parts[0]);
  link.hidden = mayMoveAll("apart");
  shortcut.hidden = !link.hidden;
  if (!stage.contains(gate)) stage.querySelector(".group").before(gate);
}

shortcut.addEventListener("click", () => {
  gate.closest(".stage").focus({ preventScroll: true });
  moveAll("apart");
});
