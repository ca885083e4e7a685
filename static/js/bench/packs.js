// The shims under a shaft's covers. The student picks one up, and then says where it goes.

import { fromShelf, putAway, say, setup } from "./page.js";
import { areAsDealt, MOST_IN_A_PACK, PLACES } from "./shims.js";
import { change, state } from "./state.js";

const element = fromShelf("[data-tool=packs]");
const shelf = fromShelf(".packs");
const changed = fromShelf(".changed");
const [targets, trouble] = [".places", ".hint"].map((selector) => shelf.querySelector(selector));
const numbers = new Intl.NumberFormat(document.documentElement.lang);

let job = null;
let drawn = null;
let inHand = null; // { place, index }

const shimsAt = (place) => (place === "spare" ? setup.shims : state.packs[place]);
const placesOf = ({ shaft, side, adjust }) => (side ? [side] : [...PLACES[shaft], ...(adjust ? ["spare"] : [])]);

// Puts the shims into a tool whose job needs them, and the warning into one that has come too late.
export function showPacks(tool, wanted) {
  const place = (part, isWanted) => (isWanted ? tool.contains(part) || tool.append(part) : putAway(part));
  place(changed, wanted.before && !areAsDealt(wanted.shaft, state.packs));
  place(shelf, wanted.adjust || wanted.side);
  if (wanted === job && drawn === JSON.stringify(state.packs)) return;
  [job, drawn, inHand] = [wanted, JSON.stringify(state.packs), null];
  for (const pack of shelf.querySelectorAll("[data-pack]")) {
    const name = pack.dataset.pack;
    pack.hidden = !placesOf(job).includes(name);
    pack.lastElementChild.replaceChildren(...shimsAt(name).map((shim, index) => chip(shim, { place: name, index })));
  }
  showHand();
}

function chip(thickness, where) {
  const shim = document.createElement(job.adjust ? "button" : "span");
  Object.assign(shim, { className: "shim", textContent: numbers.format(thickness) });
  shim.style.setProperty("--thickness", thickness);
  if (!job.adjust) return shim;
  shim.type = "button";
  shim.addEventListener("click", () => {
    inHand = inHand?.shim === shim ? null : { ...where, shim };
    showHand();
    if (!inHand) return;
    targets.querySelector(":not([hidden])").focus({ preventScroll: true });
    targets.scrollIntoView({ block: "nearest" });
  });
  return shim;
}

function showHand() {
  for (const shim of shelf.querySelectorAll("button.shim")) shim.ariaPressed = String(shim === inHand?.shim);
  targets.hidden = !inHand;
  for (const button of targets.children) button.hidden = button.value === inHand?.place || !placesOf(job).includes(button.value);
  say(trouble, null);
}

function putDown(target) {
  const { place, index } = inHand;
  const packs = { ...state.packs };
  if (packs[target]?.length >= MOST_IN_A_PACK) return say(trouble, "full");
  if (target !== "spare") packs[target] = [...packs[target], shimsAt(place)[index]].sort((a, b) => b - a);
  if (place !== "spare") packs[place] = packs[place].filter((_, other) => other !== index);
  setPacks(packs);
}

// The button that was pressed goes away, so the focus returns to the tool's first button.
function setPacks(packs) {
  job.tool.element.querySelector("[data-act]")?.focus({ preventScroll: true });
  change({ packs });
  job.tool.element.querySelector(".say").scrollIntoView({ block: "nearest" });
}

for (const button of targets.children) button.addEventListener("click", () => putDown(button.value));
changed.querySelector("button").addEventListener("click", () => {
  setPacks({ ...state.packs, ...Object.fromEntries(PLACES[job.shaft].map((place) => [place, setup.packs[place]])) });
});

export const packs = {
  element,
  show(wanted) {
    say(element.querySelector(".say"), wanted.side);
    showPacks(element, wanted);
  },
};
