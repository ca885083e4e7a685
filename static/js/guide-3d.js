// The guide's reducer in 3D, in place of its general view. The viewer is loaded only when it is asked for.

import { openModel } from "./open-model.js";

// In the address, it keeps the model open through a reload or a change of layout or language.
const FLAG = "3d";

// `onPick` gets the number of a part that was tapped. The result's `select` takes one.
export function offerModel(explorer, onPick) {
  const button = document.getElementById("in-3d");
  const [drawing, element] = [".general-view", ".model-view"].map((name) => explorer.querySelector(name));
  let [viewer, opening, selected] = [null, null, null];

  async function open() {
    viewer = await openModel(element, element.dataset.model, { cut: true });
    if (!viewer) opening = null;
    viewer?.onPick((name, number) => number && onPick(number));
    viewer?.select(selected);
  }

  function select(number) {
    selected = number;
    viewer?.select(number);
  }

  function show(in3d) {
    const [toModel, toDrawing] = button.children;
    drawing.hidden = toModel.hidden = in3d;
    element.hidden = toDrawing.hidden = !in3d;
    history.replaceState(null, "", flagged(location.href, in3d));
    for (const link of document.querySelectorAll(".switch a, a.language")) link.href = flagged(link.href, in3d);
    if (in3d) opening ??= open();
  }

  button.addEventListener("click", () => {
    show(element.hidden);
    element.scrollIntoView({ block: "nearest" });
  });
  button.hidden = false;
  if (new URLSearchParams(location.search).has(FLAG)) show(true);
  return { element, select };
}

function flagged(address, on) {
  const url = new URL(address);
  if (on) url.searchParams.set(FLAG, "1");
  else url.searchParams.delete(FLAG);
  return url.href;
}
