// Updates the results as the user types. It replaces no box, so the focus never moves.
//
// "20" is a number too, on its way to 208. So good news shows at once, and bad news waits until
// the user leaves the box or pauses.

const TYPING_GAP_MS = 200;
const PAUSE_MS = 1800;
const RETRY_MS = 3000;
const CATCH_UP_MS = 1000;
// Lets a click land before a finding pushes its target down the page.
const CLICK_MS = 250;
const UNFINISHED = /^[\s⌀Øø+−-]*(0*[.,]?0*|[\d\s.,]+\s\d{0,2}|\d{1,3},\d{3})$/;

const form = document.getElementById("sheet-form");
const results = document.getElementById("results");
const summary = document.getElementById("live-summary");
const offline = document.getElementById("offline");

let editing = null; // the box being typed into, until it is left
let waiting = null; // bad news that is held back
let shown = { notes: {}, alarm: null };
let latestRequest = 0;
let putOff = 0; // how many times running a busy server has answered in part, or not at all
let quietUntil = 0; // a server that has put the page off is not asked again before this, whatever is typed
let askTimer, holdTimer;

async function ask({ final = false } = {}) {
  clearTimeout(askTimer);
  const request = ++latestRequest;
  const body = new URLSearchParams(new FormData(form));
  body.set(final ? "final" : "patient", "1");
  const update = await fetch(form.dataset.live, { method: "POST", body })
    .then((response) => (response.ok ? response.json() : response.status === 429 ? { later: true } : null))
    .catch(() => null);
  if (update) pace(update);
  if (request !== latestRequest) return null;
  offline.hidden = update !== null;
  if (update === null) askIn(RETRY_MS);
  else take(update);
  return update;
}

function askIn(delay) {
  clearTimeout(askTimer);
  askTimer = setTimeout(ask, Math.max(delay, quietUntil - performance.now()));
}

// Further and further apart, and not in step with the rest of the class.
function catchUpDelay() {
  return CATCH_UP_MS * 2 ** Math.min(putOff - 1, 3) * (1 + Math.random());
}

function pace(update) {
  putOff = update.results === undefined ? putOff + 1 : 0;
  quietUntil = update.later ? performance.now() + catchUpDelay() : 0;
  summary.classList.toggle("stale", Boolean(update.later));
  if (update.later) results.classList.add("stale");
}

function take(update) {
  if (putOff) askIn(update.later ? 0 : catchUpDelay());
  if (update.later) return;
  if (editing && isBadNews(update)) hold(update);
  else show(update);
}

function isBadNews(update) {
  const newNote = Object.keys(update.notes).some((key) => update.notes[key].html !== shown.notes[key]?.html);
  return newNote || (update.alarm && update.alarm !== shown.alarm) || (shown.calculated && !update.calculated);
}

function hold(update) {
  waiting = update;
  results.classList.add("stale");
  if (update.calculated || !UNFINISHED.test(editing.value)) holdTimer = setTimeout(release, PAUSE_MS);
}

function release() {
  if (waiting) show(waiting);
}

function show(update) {
  [shown, waiting] = [update, null];
  results.classList.toggle("stale", update.results === undefined);
  if (update.results !== undefined) replace(document.getElementById("live-results"), update.results);
  replace(summary, update.summary);
  for (const field of form.querySelectorAll("[data-field]")) {
    const note = update.notes[field.dataset.field];
    replace(field.querySelector(".notes"), note?.html ?? "");
    for (const box of field.querySelectorAll("[aria-describedby]")) box.ariaInvalid = note?.invalid ? "true" : null;
  }
}

// Leaves unchanged parts alone, so that a screen reader does not repeat them, and keeps unfolded parts open.
const lastHtml = new WeakMap();
function replace(element, html) {
  if (lastHtml.get(element) === html) return;
  lastHtml.set(element, html);
  const open = [...element.querySelectorAll("details")].map((details) => details.open);
  element.innerHTML = html;
  element.querySelectorAll("details").forEach((details, place) => (details.open = open[place] ?? false));
}

function firstFault() {
  return form.querySelector("input[aria-invalid], textarea[aria-invalid]");
}

form.addEventListener("input", ({ target }) => {
  // Prose changes no result, so it is checked only when its box is left.
  if (target.matches("textarea")) return;
  editing = target.matches("input[type=text]") ? target : null;
  waiting = null;
  latestRequest++;
  clearTimeout(holdTimer);
  askIn(TYPING_GAP_MS);
});

form.addEventListener("change", ({ target }) => target.matches("textarea") && askIn(0));

form.addEventListener("focusout", () => {
  editing = null;
  clearTimeout(holdTimer);
  holdTimer = setTimeout(release, CLICK_MS);
});

// Enter moves on to the next box, as the key on a phone's keypad promises.
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing || !event.target.matches("input[type=text]")) return;
  event.preventDefault();
  const boxes = [...form.querySelectorAll("input[type=text], textarea, #calculate")];
  const stops = boxes.filter((box) => !box.closest("details:not([open])"));
  (stops[stops.indexOf(event.target) + 1] ?? results).focus();
});

document.getElementById("calculate").addEventListener("click", async (event) => {
  event.preventDefault();
  const update = await ask({ final: true });
  const target = (update && !update.calculated && firstFault()) || results;
  target.focus({ preventScroll: true });
  target.scrollIntoView({ block: target === results ? "start" : "center" });
});

// A form that was sent back with faults opens at the first one.
if ("sent" in form.dataset && !results.querySelector(".sheet")) firstFault()?.focus();
