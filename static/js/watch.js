// Asks the server whether others have changed the work. gearlab/classroom/submissions/news.py answers.
//
// A hidden tab never asks, and one that comes back asks at once. Only a team's page asks in between.

const BUSY_MS = 3000;
const QUIET_MS = 10000;
const QUIET_AFTER_MS = 5 * 60 * 1000;
const TIMEOUT_MS = 15000;

// Gives the news, nothing if there is none, or the `status` of a refusal.
export async function fetchNews(address, { revision, state, setup }) {
  const query = new URLSearchParams({ revision, state, setup });
  const options = { headers: { Accept: "application/json" }, signal: AbortSignal.timeout?.(TIMEOUT_MS) };
  try {
    const response = await fetch(`${address}?${query}`, options);
    if (response.status === 204) return null;
    return response.ok ? await response.json() : { status: response.status };
  } catch {
    return null; // the next turn asks again
  }
}

export const isOfTeam = (news) => Object.keys(news.names).length > 1;

// Calls `look` in its turns. It gives true if it found news. `isShared` says whether others can make any.
export function watch(look, isShared) {
  let active = Date.now();
  let timer;

  async function turn() {
    clearTimeout(timer);
    if (document.hidden) return;
    if (await look()) active = Date.now();
    plan();
  }

  function plan() {
    clearTimeout(timer);
    timer = setTimeout(() => (isShared() ? turn() : plan()), Date.now() - active < QUIET_AFTER_MS ? BUSY_MS : QUIET_MS);
  }

  for (const name of ["input", "pointerdown"]) addEventListener(name, () => (active = Date.now()));
  document.addEventListener("visibilitychange", turn);
  addEventListener("focus", turn);
  plan();
}
