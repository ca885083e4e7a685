// Painting the worm and turning it, to see the contact patch. The server works the patch out from the flanks.

import { prefersStillness } from "../viewer/motion.js";
import { showPacks } from "./packs.js";
import { fromShelf, onPress, say, setup, suggest } from "./page.js";
import { playOf, thickness, verdictOn } from "./shims.js";
import { state } from "./state.js";

const TURNING_MS = 1100;
const TIMEOUT_MS = 20000;
// Moving a shim of 0.1 mm changes the difference between the packs by this many hundredths.
const SMALL_MOVE = 20;

const element = fromShelf("[data-tool=patch]");
const part = (selector) => element.querySelector(selector);
const [worm, marked] = [part(".painted-worm"), part(".marked")];

let job = null;
// One trial with one pair of packs. Its `stage` is "bare", "painted", "turning", "failed" or "marked".
let trial = {};
// The last patch that was seen: { side, difference, crossed }. It outlasts changes of the shims.
let seen = {};

function show(wanted) {
  const query = new URLSearchParams({ left: thickness(state.packs.left), right: thickness(state.packs.right) }).toString();
  if (query !== trial.query) trial = { query, stage: "bare" };
  job = wanted;
  showPacks(element, job);
  draw();
}

function draw() {
  const next = nextMove();
  say(part(".say"), next);
  suggest(element, next === "failed" ? "turn" : next);
  say(part(".half-step"), job.adjust && seen.crossed ? seen.side : null);
  part(".flanks").dataset.stage = trial.stage;
}

const pinched = () => ["worm", "wheel"].find((shaft) => playOf(shaft, state.packs) < 0);

function nextMove() {
  if (pinched()) return pinched();
  if (trial.stage !== "marked") return { bare: "paint", painted: "turn" }[trial.stage] ?? trial.stage;
  if (!job.adjust) return "look";
  if (trial.side !== "centred") return seen.crossed ? "crossed" : trial.side;
  return verdictOn(playOf("wheel", state.packs)) === "good" ? "good" : "play";
}

function setStage(stage) {
  trial.stage = stage;
  draw();
}

// A worm with no paint turns, and leaves no mark.
async function turn() {
  if (pinched() || trial.stage === "turning" || trial.stage === "marked") return;
  if (trial.stage === "bare") return spin();
  const ours = trial;
  setStage("turning");
  const [answer] = await Promise.all([ask(ours.query), spin()]);
  if (trial !== ours) return;
  if (answer) showMarks(answer);
  setStage(answer ? "marked" : "failed");
}

async function ask(query) {
  const response = await fetch(`${setup.address}patch?${query}`, { signal: AbortSignal.timeout?.(TIMEOUT_MS) }).catch(() => null);
  return response?.ok ? response.json().catch(() => null) : null;
}

function spin() {
  if (prefersStillness()) return null;
  const transform = [0, worm.dataset.pitch, -worm.dataset.pitch, 0].map((along) => `translateY(${along}px)`);
  worm.querySelector("[data-sliding]").animate({ transform }, { duration: TURNING_MS, easing: "ease-in-out" });
  return new Promise((resolve) => setTimeout(resolve, TURNING_MS));
}

// If a small move took the patch from one side to the other, moving the shim back would only undo it.
function remember(side) {
  const difference = thickness(state.packs.right) - thickness(state.packs.left);
  if (difference === seen.difference) return;
  const isOpposite = side === { left: "right", right: "left" }[seen.side];
  seen = { side, difference, crossed: isOpposite && Math.abs(difference - seen.difference) <= SMALL_MOVE };
}

function showMarks({ flanks, side }) {
  trial.side = side;
  remember(side);
  marked.ariaLabel = marked.dataset[side];
  marked.querySelectorAll("svg").forEach((picture, place) => {
    const { box, tooth, mark } = flanks[place];
    picture.setAttribute("viewBox", box);
    picture.querySelector(".bronze").setAttribute("d", tooth);
    picture.querySelector(".paint").setAttribute("d", mark);
  });
}

onPress(element, "paint", () => {
  trial = { query: trial.query };
  setStage("painted");
});
onPress(element, "turn", turn);

export const patch = { element, show };
