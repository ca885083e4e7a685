// Conveniences of the pages about people. Each control stays hidden where this script does not run.

for (const all of document.querySelectorAll("[data-tick-all]")) {
  const section = all.closest("section");
  const boxes = [...section.querySelectorAll("[name=students]")];
  all.hidden = false;
  section.addEventListener("change", ({ target }) => {
    if (target === all) for (const box of boxes) box.checked = all.checked;
    all.checked = boxes.every((box) => box.checked);
    all.indeterminate = !all.checked && boxes.some((box) => box.checked);
  });
}

function offer(selector, act) {
  const button = document.querySelector(selector);
  if (!button) return;
  button.hidden = false;
  button.addEventListener("click", act);
}

offer("[data-print]", () => print());
if (document.fullscreenEnabled) offer("[data-full-screen]", () => document.querySelector(".screen").requestFullscreen());
