// Turns fingers, the mouse and the keyboard into orbit, pan, zoom, reset and tap.
//
// The page must still scroll. So viewer.css leaves a swipe that starts upwards or downwards to the browser,
// and the mouse's wheel zooms only once the canvas has the focus.

const DEGREES_PER_PIXEL = 0.45;
const TAP_SLACK_PIXELS = 8;
const KEY_DEGREES = 15;
const KEY_PAN = 0.08;
export const ZOOM_STEP = 1.3;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const ZOOMS = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP };

export function listenForGestures(canvas, actions) {
  listenToPointers(canvas, actions);
  canvas.addEventListener("keydown", (event) => obeyKey(event, actions) && event.preventDefault());
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  const onWheel = (event) => {
    // A pinch on a touchpad comes as the wheel with Ctrl.
    if (document.activeElement !== canvas && !event.ctrlKey) return;
    event.preventDefault();
    actions.zoom(ZOOM_STEP ** -Math.max(-1, Math.min(1, event.deltaY / (event.deltaMode ? 3 : 100))));
  };
  canvas.addEventListener("wheel", onWheel, { passive: false });
}

function obeyKey({ key, shiftKey, ctrlKey, altKey, metaKey }, actions) {
  if (ctrlKey || altKey || metaKey) return false;
  const [right, down] = ARROWS[key] ?? [];
  if (key in ARROWS && shiftKey) actions.pan(KEY_PAN * right, -KEY_PAN * down);
  else if (key in ARROWS) actions.orbit(-KEY_DEGREES * right, KEY_DEGREES * down);
  else if (key in ZOOMS) actions.zoom(ZOOMS[key]);
  else if (key === "Home" || key === "0") actions.reset();
  else return false;
  return true;
}

function listenToPointers(canvas, actions) {
  const pointers = new Map();
  let tapStart = null;
  const placeOf = (event) => [event.clientX, event.clientY];

  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event));
    tapStart = pointers.size === 1 && event.button === 0 ? placeOf(event) : null;
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!pointers.has(event.pointerId)) return;
    if (tapStart && distance(tapStart, placeOf(event)) < TAP_SLACK_PIXELS) return;
    tapStart = null;
    const before = grip(pointers);
    pointers.set(event.pointerId, placeOf(event));
    const after = grip(pointers);
    const [right, down] = [after.x - before.x, after.y - before.y];
    if (before.width && after.width) actions.zoom(after.width / before.width);
    if (pointers.size > 1 || event.shiftKey || event.buttons > 1) {
      actions.pan(right / canvas.clientHeight, -down / canvas.clientHeight);
    } else actions.orbit(-DEGREES_PER_PIXEL * right, DEGREES_PER_PIXEL * down);
  });
  canvas.addEventListener("pointerup", (event) => {
    if (pointers.delete(event.pointerId) && tapStart) actions.tap(...tapStart, event.pointerType);
  });
  canvas.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
}

const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

// The middle of the first two fingers, and the distance between them.
function grip(pointers) {
  const [first, second = first] = pointers.values();
  return { x: (first[0] + second[0]) / 2, y: (first[1] + second[1]) / 2, width: distance(first, second) };
}
