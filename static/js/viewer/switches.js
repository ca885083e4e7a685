// The buttons that turn, cut and explode a model. See templates/site/viewer_switches.html.

import { prefersStillness } from "./motion.js";

const ACTIONS = {
  play: (viewer, on) => viewer.play(on),
  cut: (viewer, on, animate) => viewer.cut(on, { animate }),
  explode: (viewer, on, animate) => viewer.explode(Number(on), { animate }),
};

// `initial` says which are on at first, such as { cut: true }.
export function connectSwitches(container, viewer, initial) {
  const switches = container.querySelector(".viewer-switches");
  const buttonOf = (name) => switches.querySelector(`[data-switch="${name}"]`);

  function set(name, on, animate) {
    buttonOf(name).setAttribute("aria-pressed", on);
    ACTIONS[name](viewer, on, animate);
    // Parts come apart whole. They can be cut again afterwards.
    if (name === "explode" && on) set("cut", false, animate);
  }

  for (const name of Object.keys(ACTIONS)) {
    const button = buttonOf(name);
    button.addEventListener("click", () => set(name, button.getAttribute("aria-pressed") === "false", true));
    if (initial[name] && !(name === "play" && prefersStillness())) set(name, true, false);
  }
  switches.hidden = false;
}
