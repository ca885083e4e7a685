// Keeps an open calculator's typing in this browser, so that a reload or a closed tab loses nothing.

import { readBoxes, writeBoxes } from "./boxes.js";
import { load, store } from "./storage.js";

const form = document.getElementById("sheet-form");
const bringBack = document.getElementById("bring-back");
const CURRENT = `gearlab:${form.dataset.remember}`;
const REPLACED = `${CURRENT}:replaced`;
const UNTOUCHED = `${CURRENT}:untouched`;

// An example, a link or "Clear" replaces the typing, which is set aside in case that was a slip of the thumb.
function takeFromServer() {
  const [earlier, now] = [load(CURRENT), readBoxes(form)];
  if (earlier && !load(UNTOUCHED) && JSON.stringify(earlier) !== JSON.stringify(now)) store(REPLACED, earlier);
  bringBack.hidden = !load(REPLACED);
  store(UNTOUCHED, !("sent" in form.dataset));
  // Without its query, the address reloads what is typed from now on.
  if (store(CURRENT, now)) history.replaceState(null, "", form.getAttribute("action") + location.hash);
}

if ("fromServer" in form.dataset) takeFromServer();
else if (load(CURRENT)) writeBoxes(form, load(CURRENT));

form.addEventListener("input", () => {
  store(CURRENT, readBoxes(form));
  store(UNTOUCHED, false);
});

bringBack.addEventListener("click", () => {
  writeBoxes(form, load(REPLACED) ?? {});
  store(REPLACED, null);
  bringBack.hidden = true;
  form.querySelector("[data-field] input").focus();
});
