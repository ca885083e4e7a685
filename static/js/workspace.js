// Updates the results as the user types. It replaces no box, so the focus never moves.
//
// "20" is a number too, on its way to 208. So good news shows at once, and bad news waits until
// the user leaves the box or pauses.

import { Parts, replaceHtml } from "./parts.js";
import "./signs.js";
import { goTo, showProgress } from "./stages.js";

const TYPING_GAP_MS = 200;
const PAUSE_MS = 1800;
const RETRY_MS = 3000;
const LATER_MS = 5000;
const TIMEOUT_MS = 15000;
// Lets a click land before a finding pushes its target down the page.
const CLICK_MS = 250;
const UNFINISHED = /^[\s⌀Øø+−-]*(0*[.,]?0*|[\d\s.,]+\s\d{0,2}|\d{1,3},\d{3})$/;

const form = document.getElementById("sheet-form");
const results = document.getElementById("results");
const summary = document.getElementById("live-summary");
const offline = document.getElementById("offline");
const sheet = document.getElementById("live-results").firstElementChild;
// Until the first request, the folded parts have the content that came with the page.
const parts = new Parts(sheet, { onUnfold: () => latestRequest && askIn(0) });

let editing = null; // the box being typed into, until it is left
let waiting = null; // bad news that is held back
let shown = { notes: {}, alarm: null };
let latestRequest = 0;
let askTimer, holdTimer;
let askWithSave = async () => null;

// Lets a draft's save carry the question. `carrier` gives the update, or nothing if it could not get one.
export function shareRequests(carrier) {
  askWithSave = carrier;
}

async function ask({ final = false } = {}) {
  clearTimeout(askTimer);
  const request = ++latestRequest;
  const question = { ...parts.state, ...(final && { final: "1" }) };
  const carried = await askWithSave(question);
  if (request !== latestRequest) return null;
  const update = carried ?? (await askAlone(question));
  if (request !== latestRequest) return null;
  offline.hidden = update !== null;
  if (update === null) askIn(RETRY_MS);
  else if (update.later) putOff();
  else take(update);
  return update;
}

// A server that is behind answers saves first. Pages ask again at different times, not all at once.
function putOff() {
  results.classList.add("stale");
  summary.classList.add("stale");
  askIn(LATER_MS * (1 + Math.random()));
}

async function askAlone(question) {
  const body = new URLSearchParams([...new FormData(form), ...Object.entries(question)]);
  const response = await fetch(form.dataset.live, { method: "POST", body, signal: AbortSignal.timeout?.(TIMEOUT_MS) }).catch(() => null);
  const [silent, refused] = offline.children;
  silent.hidden = [401, 403, 404].includes(response?.status);
  refused.hidden = !silent.hidden;
  return response?.ok ? response.json().catch(() => null) : null;
}

function askIn(delay) {
  clearTimeout(askTimer);
  askTimer = setTimeout(ask, delay);
}

function take(update) {
  parts.receive(update.parts);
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
  if ((update.calculated && update.alarm !== "refused") || !UNFINISHED.test(editing.value)) holdTimer = setTimeout(release, PAUSE_MS);
}

function release() {
  if (waiting) show(waiting);
}

function show(update) {
  [shown, waiting] = [update, null];
  results.classList.remove("stale");
  summary.classList.remove("stale");
  sheet.classList.toggle("sheet", update.calculated);
  parts.show();
  replaceHtml(summary, update.summary);
  showProgress(update.progress);
  for (const field of form.querySelectorAll("[data-field]")) {
    const note = update.notes[field.dataset.field];
    replaceHtml(field.querySelector(".notes"), note?.html ?? "");
    for (const box of field.querySelectorAll("[aria-describedby]")) box.ariaInvalid = note?.invalid ? "true" : null;
  }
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
  const boxes = [...form.querySelectorAll("input[type=text], textarea, [data-onward]")];
  const stops = boxes.filter((box) => box.offsetParent && !box.closest("details:not([open])"));
  stops[stops.indexOf(event.target) + 1]?.focus();
});

document.getElementById("calculate").addEventListener("click", async (event) => {
  event.preventDefault();
  event.target.ariaBusy = "true";
  const update = await ask({ final: true });
  event.target.ariaBusy = null;
  goTo((update && !update.calculated && firstFault()) || results);
});

// A form that was sent back with faults opens at the first one.
if ("sent" in form.dataset && results.querySelector("[data-part=problems]") && firstFault()) goTo(firstFault());
