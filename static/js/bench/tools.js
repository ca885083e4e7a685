// The tools for counting and adjusting. Each opens in a field, just above the box that its result is typed into.
//
// A tool is { element, show(job) }. One is open at a time.

import { hand, starts, teeth } from "./counting.js";
import { dial } from "./dial.js";
import { packs } from "./packs.js";
import { fieldOf, fromShelf, putAway } from "./page.js";
import { patch } from "./patch.js";
import { turns } from "./turns.js";

// `before` is for the record of the reducer as it came, and `adjust` lets the shims be changed.
const JOBS = {
  z1: { tool: starts },
  hand: { tool: hand },
  z2: { tool: teeth },
  turns: { tool: turns },
  worm_play_before: { tool: dial, shaft: "worm", before: true },
  wheel_play_before: { tool: dial, shaft: "wheel", before: true },
  patch_before: { tool: patch, shaft: "wheel", before: true },
  shims_left_before: { tool: packs, shaft: "wheel", side: "left", before: true },
  shims_right_before: { tool: packs, shaft: "wheel", side: "right", before: true },
  worm_play_after: { tool: dial, shaft: "worm", adjust: true },
  wheel_play_after: { tool: dial, shaft: "wheel", adjust: true },
  patch_after: { tool: patch, shaft: "wheel", adjust: true },
  shims_left_after: { tool: packs, shaft: "wheel", side: "left" },
  shims_right_after: { tool: packs, shaft: "wheel", side: "right" },
};

const jobs = Object.entries(JOBS).filter(([key]) => fieldOf(key)).map(([key, job]) => ({ ...job, field: fieldOf(key) }));
const isEmpty = ({ field }) => !field.querySelector("input[type=text], :checked")?.value;
let current = null;
let offered = [];

// A step opens with the tool of its first empty field.
export function showTools(stage) {
  const here = jobs.filter(({ field }) => stage.contains(field) && !field.matches(".locked"));
  if (here.length && here[0] !== offered[0]) open(here.find(isEmpty));
  else current?.tool.show(current);
  offered = here;
  suggestNext();
}

function open(job = null) {
  if (current) putAway(current.tool.element);
  current = job;
  for (const each of jobs) each.opener.ariaExpanded = String(each === job);
  job?.opener.after(job.tool.element);
  job?.tool.show(job);
}

// Once the open field is filled in, the button of the next empty one stands out.
function suggestNext() {
  const stage = current?.field.closest(".stage");
  const next = current && !isEmpty(current) && jobs.find((job) => stage.contains(job.field) && isEmpty(job));
  for (const job of jobs) job.opener.classList.toggle("primary", job === next);
}

function addOpener(job) {
  const { field, tool, adjust } = job;
  job.opener = fromShelf(".tool-opener").cloneNode(true);
  const [words, ofField] = job.opener.children;
  words.textContent = tool.element.dataset[adjust ? "adjust" : "open"];
  ofField.textContent = `: ${field.querySelector(".caption > *").textContent}`;
  field.querySelector(".boxes, .options").before(job.opener);
  job.opener.addEventListener("click", () => {
    open(job);
    suggestNext();
    // The button gives way to its tool.
    tool.element.focus({ preventScroll: true });
    field.scrollIntoView({ block: "start" });
  });
  tool.element.tabIndex = -1;
}

jobs.forEach(addOpener);
document.getElementById("sheet-form").addEventListener("input", suggestNext);
