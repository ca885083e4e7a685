// The bench's parts on the page, and the sentences that they carry in their data attributes.

const shelf = document.getElementById("bench");

// From Bench.setup in gearlab/public/bench/bench.py.
export const setup = JSON.parse(shelf.dataset.setup);

// Call it before the part is moved to its step.
export const fromShelf = (selector) => shelf.querySelector(selector);
export const putAway = (part) => shelf.append(part);

export const fieldOf = (key) => document.getElementById(`field-${key}`);

// An unchanged sentence is left alone, so that a screen reader does not repeat it.
export function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

export const say = (element, key) => write(element, element.dataset[key] ?? "");

export function onPress(part, action, listener) {
  part.querySelector(`[data-act="${action}"]`).addEventListener("click", listener);
}

// The button for the next thing to do stands out.
export function suggest(part, action) {
  for (const button of part.querySelectorAll("[data-act]")) button.classList.toggle("primary", button.dataset.act === action);
}
