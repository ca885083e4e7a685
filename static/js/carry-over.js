// Offers a draft what remember.js has kept of the open calculator, perhaps from before signing in.
// The offer is made until it is taken or declined, and again when the calculator's values change.

import { readBoxes } from "./boxes.js";
import { load, store } from "./storage.js";

const offer = document.getElementById("carry-over");
const choice = document.getElementById("carry-choice");
const KEPT = `gearlab:${(offer ?? choice).dataset.kind}`;
const SETTLED = `${KEPT}:settled`;

const kept = load(KEPT) ?? {};
const settle = () => store(SETTLED, kept);

function hasNews() {
  if (load(`${KEPT}:untouched`) || JSON.stringify(load(SETTLED)) === JSON.stringify(kept)) return false;
  const draft = document.getElementById("sheet-form");
  const typed = readBoxes(draft);
  return Object.entries(kept).some(([name, text]) => draft.elements[name] && text !== typed[name]);
}

function makeOffer() {
  for (const [name, value] of Object.entries(kept)) {
    offer.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
  }
  offer.hidden = false;
  offer.addEventListener("reset", () => {
    offer.hidden = true;
    settle();
  });
}

if (choice) {
  choice.addEventListener("submit", settle);
  choice.querySelector("a").addEventListener("click", settle);
} else if (hasNews()) makeOffer();
