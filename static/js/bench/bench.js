// The virtual bench. It puts the reducer and the tools of templates/bench/ into the steps of the lab's form.
// It never writes a reading: the student types those into the usual boxes.

import { showGates } from "./gates.js";
import { showCaliper } from "./measuring.js";
import { onChange } from "./state.js";
import { showTools } from "./tools.js";
import { showWorkbench } from "./workbench.js";

function show() {
  const stage = document.getElementById(location.hash.slice(1))?.closest(".stage") ?? document.querySelector(".stage");
  showWorkbench(stage);
  showGates(stage);
  showTools(stage);
  showCaliper(stage);
}

addEventListener("hashchange", show);
onChange(show);
show();
