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
  for (const button of switches.children) {
    const name = button.dataset.switch;
    const set = (on, animate) => {
      button.setAttribute("aria-pressed", on);
      ACTIONS[name](viewer, on, animate);
    };
    button.addEventListener("click", () => set(button.getAttribute("aria-pressed") === "false", true));
    if (initial[name] && !(name === "play" && prefersStillness())) set(true, false);
  }
  switches.hidden = false;
}
