// The main scale and the vernier, drawn large. It can be enlarged further, and then slides sideways.

import { box, range, svg } from "./svg.js";
import { EDGE, placeOfLine } from "./vernier.js";

// In mm: how much is in sight before the vernier's zero and after its end.
const [BEFORE, AFTER] = [EDGE + 1.5, 2];
// In pixels. The two scales meet at JOINT, and a numeral reaches NUMERAL to each side of its mark.
const [JOINT, HEIGHT, NUMERAL] = [50, 100, 16];
// Enlarged, a line misses its mark by this many pixels for each step.
const ENLARGED_STEP = 2;

export class Magnifier {
  constructor(root) {
    this.window = root.querySelector(".magnifier-window");
    this.picture = this.window.querySelector("svg");
    this.button = root.querySelector("[data-act=enlarge]");
    this.enlarged = false;
    this.button.addEventListener("click", () => this.toggle());
    this.window.addEventListener("click", ({ clientX }) => {
      const { left, width } = this.picture.getBoundingClientRect();
      this.toggle((clientX - left) / width);
    });
    // The keypad stays up while the scale is enlarged.
    root.addEventListener("mousedown", (event) => document.activeElement.matches("input") && event.preventDefault());
    new ResizeObserver(() => this.shown && this.draw()).observe(this.window);
  }

  // `marks` are { whole, line, wrongWhole, wrongLine, edge }: what to point out on the scales.
  show(shown, scale, marks = {}) {
    Object.assign(this, { shown, scale, marks });
    this.draw();
  }

  // `share` says which place along the picture comes to the middle. Without it, the vernier's start is in sight.
  toggle(share) {
    this.enlarged = !this.enlarged;
    this.button.ariaPressed = String(this.enlarged);
    this.draw();
    const { scrollWidth, clientWidth } = this.window;
    const zero = (BEFORE / (BEFORE + this.scale.length + AFTER)) * scrollWidth;
    this.window.scrollLeft = share === undefined ? zero - clientWidth / 5 : share * scrollWidth - clientWidth / 2;
  }

  draw() {
    const { shown, scale, marks } = this;
    const fitted = this.window.clientWidth / (BEFORE + scale.length + AFTER);
    const pixels = this.enlarged ? Math.max(ENLARGED_STEP / scale.step, 2 * fitted) : fitted;
    this.picture.classList.toggle("enlarged", this.enlarged);
    this.picture.setAttribute("width", drawScales(this.picture, shown, scale, marks, pixels));
  }
}

// Draws both scales with this many pixels to a millimetre, and returns the picture's width.
export function drawScales(picture, shown, scale, marks, pixels) {
  const x = (place) => (place - shown.size + BEFORE) * pixels;
  const width = (BEFORE + scale.length + AFTER) * pixels;
  picture.setAttribute("viewBox", `0 0 ${width} ${HEIGHT}`);
  picture.replaceChildren(
    box("beam-face", 0, 0, width, HEIGHT),
    box("slider-face", x(shown.size - EDGE), JOINT, width + 9, HEIGHT + 9, 3),
    ...pointers(shown, scale, marks, x),
    mainScale(shown, scale, x),
    vernierScale(shown, scale, x),
  );
  return width;
}

const mark = (x, length) => svg("line", { x1: x, x2: x, y1: JOINT, y2: JOINT + length });
const numeral = (x, y, text) => svg("text", { x, y }, String(text));

function mainScale(shown, scale, x) {
  const places = range(Math.max(Math.ceil(shown.size - BEFORE), 0), Math.floor(shown.size + scale.length + AFTER));
  // A numeral that is cut by the picture's edge would be misread: 130 as 30.
  const isWhole = (place) => x(place) > NUMERAL && x(place) < x(shown.size + scale.length + AFTER) - NUMERAL;
  return svg(
    "g",
    { class: "main-scale" },
    ...places.map((place) => mark(x(place), place % 10 ? (place % 5 ? -16 : -22) : -28)),
    ...places.filter((place) => place % 10 === 0 && isWhole(place)).map((place) => numeral(x(place), JOINT - 32, place)),
  );
}

// Its numerals are tenths of a millimetre.
function vernierScale(shown, scale, x) {
  const lines = range(0, scale.divisions);
  const perTenth = scale.divisions / 10;
  const at = (line) => x(placeOfLine(line, shown, scale));
  return svg(
    "g",
    { class: "vernier-scale" },
    ...lines.map((line) => mark(at(line), line % perTenth ? 15 : 23)),
    ...lines.filter((line) => line % perTenth === 0).map((line) => numeral(at(line), JOINT + 40, line / perTenth)),
  );
}

function pointers(shown, scale, { whole, line, wrongWhole, wrongLine, edge }, x) {
  const band = (paint, place, top, bottom) => box(`pointer ${paint}`, x(place) - 5, JOINT + top, x(place) + 5, JOINT + bottom, 5);
  const onLine = (paint, number) => band(paint, placeOfLine(number, shown, scale), -20, 27);
  return [
    wrongWhole !== undefined && band("error", wrongWhole, -30, 0),
    wrongLine !== undefined && onLine("error", wrongLine),
    edge && band("error", shown.size - EDGE, 0, 46),
    whole !== undefined && band("info", whole, -30, 0),
    line !== undefined && onLine("good", line),
  ].filter(Boolean);
}
