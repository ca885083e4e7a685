// What has been done to the reducer. It is kept as JSON in a box of the form, which the page saves like any other.
//
// off      the keys of the groups of parts that are off
// opened   whether it has once been taken right apart
// closed   whether it has since been put together
// chalk    for each counting tool, the places that are marked, the first mark first
// packs    the shims under each cover
// at       when each of those last changed, by which a draft's server merges the moves of a team

import { fromShelf, setup } from "./page.js";
import { isPack } from "./shims.js";

const box = fromShelf("textarea");
const listeners = [];
let text = box.value;

export let state = read(text);

export const onChange = (listener) => listeners.push(listener);

export function change(changes) {
  // Never before the move that it follows, even if this device's clock is slow.
  const times = Object.keys(changes).map((part) => [part, Math.max(Date.now(), (state.at[part] || 0) + 1)]);
  state = { ...state, ...changes, at: { ...state.at, ...Object.fromEntries(times) } };
  box.value = text = JSON.stringify(state);
  box.dispatchEvent(new Event("input", { bubbles: true }));
  for (const listener of listeners) listener();
}

// The text may be damaged, or be of another reducer. Whatever makes no sense is as it was dealt.
function read(json) {
  const stored = parsed(json);
  const listed = (value) => (Array.isArray(value) ? value : []);
  const off = [];
  for (const { key, heldBy } of setup.holds) {
    if (listed(stored.off).includes(key) && heldBy.every((other) => off.includes(other))) off.push(key);
  }
  const marks = (tool) => [tool, [...new Set(listed(stored.chalk?.[tool]).filter(Number.isInteger))]];
  const pack = ([place, dealt]) => [place, isPack(stored.packs?.[place]) ? stored.packs[place] : dealt];
  return {
    off,
    opened: stored.opened === true,
    closed: stored.closed === true,
    chalk: Object.fromEntries(["starts", "teeth"].map(marks)),
    packs: Object.fromEntries(Object.entries(setup.packs).map(pack)),
    at: { ...stored.at },
  };
}

function parsed(json) {
  try {
    return JSON.parse(json) ?? {};
  } catch {
    return {};
  }
}

// The page writes to the box after a reload, or when a teammate has saved.
box.form.addEventListener("input", () => {
  if (box.value === text) return;
  state = read((text = box.value));
  for (const listener of listeners) listener();
});
