// Taking the reducer apart and putting it together, by tapping its parts or by choosing them from a list.

import { goTo } from "../stages.js";
import { Model } from "./model.js";
import { blocking, holds, mayMoveAll, move, moveAll, toMove } from "./order.js";
import { fieldOf, fromShelf, onPress, putAway, say, setup, write } from "./page.js";
import { state } from "./state.js";

const WAYS = { apart: "apart", adjustment: "together" };

const panel = fromShelf(".workbench");
const part = (selector) => panel.querySelector(selector);
const [nextMove, how, list] = [".next-move", ".how", "details"].map(part);
const buttonOf = (hold) => part(`.holds [value="${hold.key}"]`);
const layoutSketch = fromShelf(".layout-sketch");

let way = null;
let model = null;
let hasPicture = true;

export function showWorkbench(stage) {
  const wanted = WAYS[stage.id];
  // After the last part has gone on, the reducer stays in sight until the step is left.
  const isNeeded = wanted === "apart" || (wanted === "together" && (state.off.length > 0 || stage.contains(panel)));
  way = isNeeded ? wanted : null;
  if (!way) return putAway(panel);
  if (!stage.contains(panel)) stage.querySelector(".group").before(panel);
  model ??= new Model(panel, `${setup.address}model`, { onPick: pick, onFailure: doWithoutPicture });
  model.show(way);
  showMoves();
}

function showMoves() {
  const left = toMove(way);
  const [next] = left;
  const focused = document.activeElement;
  for (const element of [part("h2"), part("[data-act=all]")]) say(element, way);
  if (next) write(nextMove, buttonOf(next).dataset[way === "apart" ? "remove" : "refit"]);
  else say(nextMove, way);
  say(how, next && (hasPicture ? way : "list"));
  how.classList.remove("refused");
  panel.classList.toggle("finished", !next);
  part("progress").value = holds.length - left.length;
  part("[data-act=onward]").hidden = Boolean(next) || way !== "apart";
  part("[data-act=all]").hidden = !next || !mayMoveAll(way);
  list.hidden = !next;
  for (const hold of holds) buttonOf(hold).hidden = !left.includes(hold);
  // The button that was pressed has gone, and the focus must not go with it.
  if (panel.contains(focused) && focused.closest("[hidden]")) (part(".holds :not([hidden])") ?? nextMove).focus({ preventScroll: true });
}

function attempt(hold) {
  const blocker = blocking(hold, way);
  if (!blocker) {
    move(hold, way);
    // The list goes away with its last part, and would take the page's place with it.
    if (!toMove(way).length) panel.scrollIntoView({ block: "start" });
    return;
  }
  const { dataset, textContent } = buttonOf(blocker);
  refuse(way === "apart" ? dataset.reason : `${how.dataset.first} ${textContent.toLowerCase()}.`);
}

// The highlighted part shows through others, and a tap on it there counts too.
function pick(name, item, point, isOnHighlight) {
  const left = toMove(way);
  if (!name || !left.length) return;
  const hold = holds.find(({ nodes }) => nodes.includes(name));
  if (left.includes(hold) && !blocking(hold, way)) attempt(hold);
  else if (isOnHighlight()) attempt(left[0]);
  else if (left.includes(hold)) attempt(hold);
  else if (!hold || way === "together") refuse(how.dataset.stays);
}

function refuse(reason) {
  write(how, reason);
  how.classList.add("refused");
}

function doWithoutPicture() {
  hasPicture = false;
  list.open = true;
  layoutSketch.hidden = false;
  if (way) showMoves();
}

nextMove.tabIndex = -1;
for (const hold of holds) buttonOf(hold).addEventListener("click", () => attempt(hold));
onPress(panel, "all", () => moveAll(way));
onPress(panel, "onward", () => goTo(panel.nextElementSibling.querySelector(":checked[value='']") ?? document.getElementById("count")));
fieldOf("layout")?.querySelector(".options").before(layoutSketch);
fieldOf("material")?.querySelector(".options").before(fromShelf(".nameplate"));
