// The steps of a form. The address's # and stages.css choose the open one, with or without this script.
// It moves on without sending the form, and keeps the list of steps up to date.

const list = document.querySelector(".stage-list");
const links = [...list.querySelectorAll("a")];
const stages = [...document.querySelectorAll(".stage")];
const photos = document.getElementById("photos");
const ofBoxes = Object.fromEntries(links.map((link) => [link.hash.slice(1), link.dataset.progress]));
const target = () => document.getElementById(location.hash.slice(1));

function openStage() {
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
    const key = link.hash.slice(1);
    const state = withPhotos(key, (ofBoxes[key] = progress[key] ?? ofBoxes[key]));
    link.dataset.progress = state;
    link.querySelector(".stage-progress").textContent = list.dataset[state];
  }
}

// Photos are sent on their own, so a live update knows nothing of them.
function withPhotos(key, state) {
  if (photos?.closest(".stage").id !== key || ["fault", "required"].includes(state)) return state;
  if (photos.querySelector("img")) return state === "empty" ? "done" : state;
  return "required" in photos.dataset ? "required" : state;
}

function markOpenStage() {
  const stage = openStage();
  for (const link of links) link.ariaCurrent = link.hash === `#${stage.id}` ? "step" : null;
  for (const link of document.querySelectorAll("a.language")) link.hash = location.hash;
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

// While the last field is being typed into, the way on is in sight, and not under the dock.
for (const stage of stages) {
  const last = [...stage.querySelectorAll("[data-field]")].at(-1);
  if (!last?.querySelector("input[type=text]") || !last.closest(".group").nextElementSibling.matches(".stage-moves")) continue;
  const showWayOn = () => stage.lastElementChild.scrollIntoView({ block: "nearest" });
  last.addEventListener("focusin", () => last.addEventListener("input", showWayOn, { once: true }));
}

addEventListener("click", () => list.parentElement.classList.add("touched"), { capture: true, once: true });
if (photos) new MutationObserver(() => showProgress()).observe(photos.querySelector("ul"), { childList: true });
showProgress();
markOpenStage();
