// The worm pair in 3D among the results. The viewer is loaded only when its button is pressed.
//
// A live update may replace the button, or take it away for a while. The viewer then moves to the new one.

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
  viewer = await open(address);
  isOpening = false;
  follow();
}

async function open(address) {
  const modules = await Promise.all([import("./viewer/viewer.js"), import("./viewer/switches.js")]).catch(() => null);
  if (!modules) return sayFailed();
  const opened = await modules[0].openViewer(panel, address);
  if (opened) modules[1].connectSwitches(panel, opened, { play: true });
  return opened;
}

function sayFailed() {
  const status = panel.querySelector("[role=status]");
  status.textContent = status.dataset.failed;
  shownAddress = button()?.dataset.model;
}

results.addEventListener("click", ({ target }) => {
  if (!target.closest(".pair-3d [data-model]")) return;
  isOpen = !isOpen;
  if (!viewer) shownAddress = null;
  place();
});
new MutationObserver(() => isOpen && place()).observe(results, { childList: true, subtree: true });
new IntersectionObserver((entries) => {
  isInSight = entries.at(-1).isIntersecting;
  follow();
}).observe(panel);
