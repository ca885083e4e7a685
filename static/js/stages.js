// The steps of a form. The address's # and stages.css choose the open one, with or without this script.
// It moves on without sending the form, and keeps the list of steps up to date.
//
// A step that opens gets a "stageopen" event, which bubbles.

const list = document.querySelector(".stage-list");
const links = [...list.querySelectorAll("a")];
const stages = [...document.querySelectorAll(".stage")];
const target = () => document.getElementById(location.hash.slice(1));

export function openStage() {
  return target()?.closest(".stage") ?? stages[0];
}

// Opens the step that has this element, and puts the focus on it.
export function goTo(element) {
  const stage = element.closest(".stage");
  if (stage !== openStage()) location.hash = stage.id;
  element.closest("details")?.setAttribute("open", "");
  element.focus({ preventScroll: true });
  element.scrollIntoView({ block: element === stage ? "start" : "center" });
}

// `progress` has a state for each step's key. gearlab/public/calculators/progress.py is the server's side.
export function showProgress(progress = {}) {
  for (const link of links) {
    const state = progress[link.hash.slice(1)] ?? link.dataset.progress;
    link.dataset.progress = state;
    link.querySelector(".stage-progress").textContent = list.dataset[state];
  }
}

function markOpenStage() {
  const stage = openStage();
  for (const link of links) link.ariaCurrent = link.hash === `#${stage.id}` ? "step" : null;
  for (const link of document.querySelectorAll("a.language")) link.hash = location.hash;
  stage.dispatchEvent(new Event("stageopen", { bubbles: true }));
}

addEventListener("hashchange", () => {
  markOpenStage();
  // A link to a field is followed in order to type there.
  const box = target()?.matches("[data-field]") && target().querySelector("input[type=text], textarea, select, :checked");
  if (box) goTo(box);
});

for (const button of document.querySelectorAll("[data-onward]:not(#calculate)")) {
  button.addEventListener("click", (event) => {
    event.preventDefault();
    goTo(document.getElementById(button.dataset.onward));
  });
}

markOpenStage();
