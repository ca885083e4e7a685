// Picking a part, on the general view, on the 3D model or in the list, marks it in all and explains it.

import { offerModel } from "./guide-3d.js";

const explorer = document.querySelector(".explorer");
const view = explorer.querySelector(".general-view");
const explanation = explorer.querySelector(".explanation");
const items = [...explorer.querySelectorAll(".part-list li")];

// In screen pixels: how far a tap may miss, and the head start of a small part over a bulky one.
const RADII = [0, 2, 4, 7, 10, 14, 19, 24];
const HEAD_START = 3;
const DIRECTIONS = 12;
const STEPS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

let picked = null;

const model = offerModel(explorer, (number) => pick(items.find((item) => item.dataset.number === String(number))));

function pick(item) {
  picked = item;
  for (const each of items) each.firstElementChild.setAttribute("aria-current", each === item);
  for (const group of view.querySelectorAll("[data-part]")) {
    group.classList.toggle("picked", group.dataset.part === item.dataset.number);
  }
  model.select(Number(item.dataset.number));
  const name = document.createElement("strong");
  name.textContent = item.firstElementChild.textContent;
  explanation.querySelector("p").replaceChildren(name, " ", item.lastElementChild.textContent);
}

function step(by) {
  const from = picked ? items.indexOf(picked) : Math.min(0, -by);
  pick(items.at((from + by) % items.length));
}

function itemAt(x, y) {
  const number = document.elementFromPoint(x, y)?.closest("[data-part]")?.dataset.part;
  return items.find((item) => item.dataset.number === number);
}

function* pointsAround(x, y) {
  for (const radius of RADII) {
    for (let turn = 0; turn < (radius ? DIRECTIONS : 1); turn++) {
      const angle = (2 * Math.PI * turn) / DIRECTIONS;
      yield [x + radius * Math.cos(angle), y + radius * Math.sin(angle), radius];
    }
  }
}

function nearestItem(tapX, tapY, headStart) {
  let nearest = { item: null, distance: Infinity };
  for (const [x, y, radius] of pointsAround(tapX, tapY)) {
    if (radius >= nearest.distance) break;
    const item = itemAt(x, y);
    if (!item) continue;
    const distance = radius + ("bulky" in item.dataset ? headStart : 0);
    if (distance < nearest.distance) nearest = { item, distance };
  }
  return nearest.item;
}

// The numbers on the leaders are plain lettering. Subscripts are digits too, but smaller.
function tagNumbers() {
  const digits = [...view.querySelectorAll("text")].filter((text) =>
    items.some((item) => item.dataset.number === text.textContent),
  );
  const size = (text) => Number(text.getAttribute("font-size"));
  const largest = Math.max(...digits.map(size));
  for (const text of digits) if (size(text) === largest) text.dataset.part = text.textContent;
}

// On a phone the explanation lies over the foot of the screen, and may have grown over the place tapped.
function uncover(x, y) {
  const { left, top } = explanation.getBoundingClientRect();
  const hidden = y + RADII.at(-1) - top;
  if (x > left && hidden > 0) window.scrollBy(0, hidden);
}

function makePickable(item) {
  const name = item.firstElementChild;
  const button = Object.assign(document.createElement("button"), { type: "button", className: name.className });
  button.append(...name.childNodes);
  name.replaceWith(button);
  button.addEventListener("click", (event) => {
    pick(item);
    // On a phone the list is under the drawing. A key press has no `detail`, and its focus must stay in sight.
    if (event.detail) (view.hidden ? model.element : view).scrollIntoView({ block: "nearest" });
  });
}

view.addEventListener("click", (event) => {
  const item = nearestItem(event.clientX, event.clientY, event.pointerType === "mouse" ? 0 : HEAD_START);
  if (!item) return;
  pick(item);
  uncover(event.clientX, event.clientY);
});
view.addEventListener("keydown", (event) => {
  if (!(event.key in STEPS) || event.altKey || event.metaKey) return;
  event.preventDefault();
  step(STEPS[event.key]);
});
for (const button of explanation.querySelectorAll("[data-step]")) {
  button.addEventListener("click", () => step(Number(button.dataset.step)));
}
tagNumbers();
items.forEach(makePickable);
view.tabIndex = 0;
explanation.hidden = false;
explorer.classList.add("live");
