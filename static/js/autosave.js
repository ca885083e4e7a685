// Saves a draft as it is typed: one request at a time, with only the boxes that changed.
// When the results are to be updated too, one request does both.
// Between saves it watches for what others change, and puts that into the boxes.

import { readBoxes, writeBoxes } from "./boxes.js";
import { Outbox } from "./outbox.js";
import * as teammates from "./teammates.js";
import { fetchNews, isOfTeam, watch } from "./watch.js";
import { shareRequests } from "./workspace.js";

const TYPING_GAP_MS = 700;
// A box counts as being typed in for this long after a key.
const STILL_TYPING_MS = 4000;
const RETRY_MS = 3000;
const TIMEOUT_MS = 15000;
// 403 is a CSRF token from before a sign-in, and 404 is a change of team, or someone else signed in.
const TROUBLES = { 401: "signed-out", 403: "signed-out", 404: "not-yours", 409: "closed", 413: "refused", 423: "refused", 503: "unavailable" };

const form = document.getElementById("sheet-form");
const status = document.getElementById("save-state");
const clashBox = document.getElementById("clash");
const outbox = new Outbox(form.dataset.save);

let server = { revision: Number(form.elements.seen.value), typed: JSON.parse(form.elements.shown.value), clashes: [], writers: {} };
let boxes = readBoxes(form);
let queue = Promise.resolve();
let waitingSave = null; // a save that waits in the queue, and will take whatever is typed until it starts
let question = null; // the live update that the next save asks for
let timer;
let lastKey = { name: null, time: 0 };
const held = new Map(); // boxes whose new text waits for a pause, each with the revision that the box shows
let cleared = false; // the form may be sent, because everything in it is saved

const isOnPage = (name) => form.querySelector(`[name="${name}"]`) !== null;

function show(state) {
  status.dataset.state = state;
  for (const line of status.querySelectorAll("[data-when]")) line.hidden = line.dataset.when !== state;
}

function saveIn(delay) {
  clearTimeout(timer);
  timer = setTimeout(save, delay);
}

// Gives the live update, if the save asked for one and got it.
function save() {
  clearTimeout(timer);
  waitingSave ??= queue = queue.then(exchange);
  return waitingSave;
}

async function exchange() {
  const [sent, asked] = [new Map(outbox.edits), question];
  [waitingSave, question] = [null, null];
  const answer = await post(sent, asked).catch(() => ({ trouble: "offline" }));
  if (answer.trouble) report(answer);
  else receive(answer, sent);
  return answer.live;
}

function report(answer) {
  status.querySelector("[data-when=refused]").textContent = answer.message ?? "";
  show(answer.trouble);
  if (["offline", "unavailable", "signed-out", "not-yours"].includes(answer.trouble)) saveIn(RETRY_MS);
}

async function post(edits, asked) {
  // Signing in again, perhaps in another tab, changes the token.
  const token = form.elements.csrfmiddlewaretoken;
  token.value = document.cookie.match(/(?:^|; )csrftoken=(\w+)/)?.[1] ?? token.value;
  const body = new URLSearchParams({
    csrfmiddlewaretoken: token.value,
    attempt: form.elements.attempt.value,
    edits: JSON.stringify(Object.fromEntries(edits)),
    writers: "1",
    ...asked,
  });
  const headers = { Accept: "application/json" };
  const response = await fetch(form.dataset.save, { method: "POST", body, headers, signal: AbortSignal.timeout?.(TIMEOUT_MS) });
  if (response.ok) return response.json();
  const { message } = await response.json().catch(() => ({}));
  return { trouble: TROUBLES[response.status] ?? "offline", message };
}

function receive(answer, sent) {
  for (const [name, edit] of sent) if (!answer.clashes.includes(name)) outbox.remove(name, edit);
  const earlier = server;
  server = { writers: {}, ...answer };
  outbox.lastSaved = { revision: server.revision, typed: server.typed };
  // The server merges a team's moves on the virtual bench, so its state can come back changed.
  if (sent.has("bench") && !outbox.edits.has("bench") && server.typed.bench !== boxes.bench) put({ bench: server.typed.bench });
  const isNews = (name) => server.typed[name] !== (earlier.typed[name] ?? "") && !sent.has(name) && !outbox.edits.has(name);
  for (const name of Object.keys(server.typed).filter(isNews)) if (!held.has(name)) held.set(name, earlier.revision);
  showHeld();
  if (server.photos > earlier.revision) teammates.tellOfPhotos(server.writers[":photos"]);
  if (server.tried > earlier.revision) {
    put({}); // asks for the new marks
    teammates.showTriesLeft();
  }
  if (server.withdrawal > earlier.revision) teammates.tellOfWithdrawal(server.writers[":withdrawal"]);
  askAboutClash(answer.clashes[0]);
  show(answer.clashes.length ? "clash" : outbox.edits.size ? "saving" : "saved");
  document.getElementById("opened-offline").hidden = true;
}

// A box that is being typed in keeps its text. One more key there makes a clash, and a pause lets the news in.
function showHeld() {
  const isTypedIn = (name) => name === lastKey.name && Date.now() - lastKey.time < STILL_TYPING_MS;
  const free = [...held.keys()].filter((name) => !isTypedIn(name));
  for (const name of free) held.delete(name);
  if (free.length) put(Object.fromEntries(free.map((name) => [name, server.typed[name]])));
  teammates.tellOfEdits(free, server.writers);
  if (held.size) setTimeout(showHeld, STILL_TYPING_MS / 4);
}

// It takes its turn among the saves, so that answers are read in the order in which they were made.
async function lookForNews() {
  const news = await fetchNews(teammates.newsAddress, { ...teammates.known, revision: server.revision });
  if ([401, 404].includes(news?.status) && !outbox.edits.size) show(TROUBLES[news.status]);
  if (!news?.state) return false;
  const isNextVersion = news.attempt > Number(form.elements.attempt.value);
  const isReturned = news.state === "returned" && isNextVersion && news.withdrawal <= server.revision;
  if (news.setup !== teammates.known.setup) teammates.tellOfSetup();
  Object.assign(teammates.known, { state: news.state, setup: news.setup, names: news.names });
  if (!["draft", "returned"].includes(news.state)) {
    receive({ ...news, clashes: [] }, new Map());
    teammates.tellOfHandIn(news.handed_in_by);
    show("closed");
  } else if (isReturned) {
    location.reload(); // for the instructor's comments
  } else {
    form.elements.attempt.value = news.attempt;
    if (outbox.edits.size) saveIn(0);
    else receive({ ...news, clashes: [] }, new Map());
  }
  return true;
}

// Changes boxes without counting that as typing.
function put(texts) {
  boxes = { ...boxes, ...texts };
  writeBoxes(form, boxes);
}

function askAboutClash(name) {
  clashBox.hidden = !name;
  if (!name) return;
  clashBox.querySelector("[data-label]").textContent = teammates.labelOf(teammates.fieldOf(name));
  clashBox.querySelector("[data-writer]").textContent = teammates.nameOf(server.writers[name]);
  clashBox.querySelector("[data-theirs]").textContent = server.typed[name] || "—";
}

clashBox.addEventListener("click", ({ target }) => {
  const name = server.clashes[0];
  if (!target.matches("button") || !name) return;
  outbox.remove(name);
  if (target.value === "mine") outbox.add(name, boxes[name] ?? "", server.revision);
  else put({ [name]: server.typed[name] });
  clashBox.hidden = true;
  save();
});

form.addEventListener("input", ({ target }) => {
  if (target === form) return;
  const now = readBoxes(form);
  for (const name of Object.keys({ ...boxes, ...now })) {
    if ((now[name] ?? "") === (boxes[name] ?? "")) continue;
    outbox.add(name, now[name] ?? "", held.get(name) ?? server.revision);
    held.delete(name);
    lastKey = { name, time: Date.now() };
  }
  boxes = now;
  if (["saved", "saving"].includes(status.dataset.state)) show("saving");
  saveIn(TYPING_GAP_MS);
});

// After any trouble the saves go alone until one succeeds, so no calculation can stand in their way.
shareRequests(async (asked) => {
  if (!outbox.edits.size || status.dataset.state !== "saving") return null;
  question = asked;
  return save();
});

// The form goes only once the draft is saved, so a dead connection never swaps the page for an error.
form.addEventListener("submit", async (event) => {
  if (cleared) return;
  event.preventDefault();
  await save();
  if (status.dataset.state === "closed") return location.assign(form.getAttribute("action"));
  cleared = status.dataset.state === "saved";
  document.getElementById("not-sent").hidden = cleared;
  if (!cleared) return;
  form.elements.seen.value = server.revision;
  form.elements.shown.value = JSON.stringify(Object.fromEntries(Object.entries({ ...server.typed, ...boxes }).filter(([name]) => isOnPage(name))));
  // Everything is saved, so a button that only leads to a page need not send the form.
  if (event.submitter?.dataset.page) location.assign(event.submitter.dataset.page);
  else form.requestSubmit(event.submitter);
  cleared = false;
});

// Leaving sends what is waiting.
document.addEventListener("visibilitychange", () => outbox.edits.size && save());
addEventListener("online", save);
// A team's code on the page means that a teammate is about to join.
const isShared = () => isOfTeam(teammates.known) || document.getElementById("team-code") !== null;
watch(() => (queue = queue.then(lookForNews)), isShared);

for (const name of outbox.edits.keys()) if (!isOnPage(name)) outbox.remove(name);
for (const name of form.dataset.unsaved.split(" ").filter(Boolean)) outbox.add(name, boxes[name] ?? "", 0);
document.getElementById("save").hidden = true;
// The copy of a page is as old as its last load, and much may have been saved since.
const isCopy = "offline" in document.documentElement.dataset;
if (isCopy && outbox.lastSaved?.revision > server.revision) server = { ...server, ...outbox.lastSaved };
show(isCopy ? "offline" : outbox.edits.size ? "saving" : "saved");
if (isCopy || outbox.edits.size) {
  put({ ...(isCopy && server.typed), ...outbox.texts });
  save();
}
