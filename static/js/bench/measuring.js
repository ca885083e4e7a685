// Brings the caliper to the form's fields, once a step with sizes to measure is opened.

import { download } from "../viewer/download.js";
import { openStation } from "./caliper/station.js";
import { fromShelf, putAway, say, setup } from "./page.js";

const STAGES = ["measure", "further", "housing"];
const RETRY_MS = 5000;

const notice = fromShelf(".caliper-trouble");
let status = null; // "loading", "failed" or "ready"

export function showCaliper(stage) {
  if (status === "ready" || !STAGES.includes(stage.id)) return;
  stage.querySelector(".group").before(notice);
  if (!status) load();
}

async function load() {
  say(notice, (status ??= "loading"));
  try {
    const bytes = await download(`${setup.address}shapes`, { onBusy() {} });
    const shapes = JSON.parse(new TextDecoder().decode(bytes));
    openStation(document.querySelector(".workspace"), { shapes, practice: setup.practice });
    status = "ready";
    putAway(notice);
  } catch {
    say(notice, (status = "failed"));
    setTimeout(load, RETRY_MS);
  }
}
