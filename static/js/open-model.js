// Loads the 3D viewer's code, and opens a model with its switches. Until then a page carries only this file.

// Resolves to the viewer, or to null once the stage has said why there is none.
// `initial` says which switches are on at first, such as { cut: true }.
export async function openModel(container, address, initial) {
  const code = await Promise.all([import("./viewer/viewer.js"), import("./viewer/switches.js")]).catch(() => null);
  if (!code) return sayFailed(container);
  const [{ openViewer }, { connectSwitches }] = code;
  const viewer = await openViewer(container, address);
  if (viewer) connectSwitches(container, viewer, initial);
  return viewer;
}

function sayFailed(container) {
  const status = container.querySelector(".viewer [role=status]");
  status.textContent = status.dataset.failed;
  return null;
}
