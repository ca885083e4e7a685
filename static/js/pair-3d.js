// The worm pair in 3D among the results. The viewer is loaded only when its button is pressed.
//
// A live update may replace the button, or take it away for a while. The viewer then moves to the new one.

import { openModel } from "./open-model.js";

const results = document.getElementById("live-results");
const panel = document.getElementById("pair-viewer").content.firstElementChild.cloneNode(true);
const button = () => results.querySelector(".pair-3d [data-model]");

let isOpen = false;
let isInSight = false;
let isOpening = false;
let viewer = null;
let shownAddress = null;

function place() {
  button()?.setAttribute("aria-expanded", isOpen);
  if (isOpen && button()?.nextElementSibling !== panel) button()?.after(panel);
  follow();
}

// While the student types in another step, no model is made for the pairs that come and go.
async function follow() {
  const address = button()?.dataset.model;
  if (!isOpen || !isInSight || isOpening || !address || address === shownAddress) return;
  shownAddress = address;
  if (viewer) return viewer.load(address);
  isOpening = true;
  viewer = await openModel(panel, address, { play: true });
  isOpening = false;
  follow();
}

results.addEventListener("click", ({ target }) => {
  if (!target.closest(".pair-3d [data-model]")) return;
  isOpen = !isOpen;
  if (!viewer) shownAddress = null;
  place();
  if (isOpen) panel.scrollIntoView({ block: "nearest" });
});
new MutationObserver(() => isOpen && place()).observe(results, { childList: true, subtree: true });
new IntersectionObserver((entries) => {
  isInSight = entries.at(-1).isIntersecting;
  follow();
}).observe(panel);
