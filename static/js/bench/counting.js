// Looking at the worm's thread, and counting starts and teeth. Nothing here counts for the student.

import { svg } from "./caliper/svg.js";
import { bearingOf, listenForDrags, modulo, rotate } from "./dragging.js";
import { fromShelf, onPress, say } from "./page.js";
import { change, state } from "./state.js";

const DEGREES_IN_A_RADIAN = 180 / Math.PI;
const ARROWS = { ArrowLeft: -1, ArrowRight: 1 };
const SHAPES = { cross: "M-8-8 8 8M8-8-8 8", stroke: "M0-12V10" };

// Calls back with −1 or 1, for the tool's buttons and for the arrow keys.
function onStep(element, listener) {
  for (const button of element.querySelectorAll("[data-turn]")) button.addEventListener("click", () => listener(Number(button.dataset.turn)));
  element.addEventListener("keydown", (event) => {
    if (!(event.key in ARROWS) || event.altKey) return;
    event.preventDefault();
    listener(ARROWS[event.key]);
  });
}

// A part with like places all round it, which is turned under a pointer and marked with chalk.
class Turntable {
  #angle = 0;

  // The part's centre is at (0, `centre`) in the picture, and a drag takes hold of it at `radius`.
  constructor(name, place) {
    this.name = name;
    this.element = fromShelf(`[data-tool=${name}]`);
    const picture = this.element.querySelector(".tool-picture");
    const { centre, radius } = place(picture);
    this.count = picture.querySelectorAll("[data-place]").length;
    this.pitch = 360 / this.count;
    listenForDrags(picture, {
      onDrag: (from, to) => this.#turnTo(this.#angle + ((to.x - from.x) / radius) * DEGREES_IN_A_RADIAN),
      onTap: ({ x, y }) => Math.hypot(x, y - centre) > radius - 45 && this.#chalk(this.#placeAt(bearingOf(x, y - centre))),
    });
    onStep(this.element, (way) => this.#step(way));
    onPress(this.element, "chalk", () => this.#chalk(this.#placeAt(0)));
    onPress(this.element, "wipe", () => this.#setMarks([]));
    picture.addEventListener("keydown", (event) => {
      if (!["Enter", " "].includes(event.key)) return;
      event.preventDefault();
      this.#chalk(this.#placeAt(0));
    });
  }

  get #marks() {
    return state.chalk[this.name];
  }

  show() {
    say(this.element.querySelector(".say"), this.#marks.length ? "chalked" : "bare");
    for (const layer of this.element.querySelectorAll("[data-marks]")) {
      const drawn = (place) => svg("path", { class: "chalk", d: SHAPES[this.#markAt(place)], transform: `rotate(${place * this.pitch}) ${layer.dataset.marks}` });
      layer.replaceChildren(...this.#marks.map(drawn));
    }
  }

  #markAt(place) {
    if (!this.#marks.includes(place)) return "bare";
    return place === this.#marks[0] ? "cross" : "stroke";
  }

  #placeAt(bearing) {
    return modulo(Math.round((bearing - this.#angle) / this.pitch), this.count);
  }

  #step(way) {
    this.#turnTo((Math.round(this.#angle / this.pitch) + way) * this.pitch);
    this.#speak();
  }

  #turnTo(angle) {
    this.#angle = angle;
    for (const part of this.element.querySelectorAll("[data-turning]")) rotate(part, angle);
  }

  // The cross stays while there are strokes, or the count would lose its beginning.
  #chalk(place) {
    const mark = this.#markAt(place);
    if (mark === "bare") this.#setMarks([...this.#marks, place]);
    else if (mark === "stroke" || this.#marks.length === 1) this.#setMarks(this.#marks.filter((other) => other !== place));
  }

  #setMarks(marks) {
    change({ chalk: { ...state.chalk, [this.name]: marks } });
    this.#speak();
  }

  // Every tooth is announced, even when the words are the same as for the last.
  #speak() {
    const spoken = this.element.querySelector(".spoken");
    spoken.replaceChildren(spoken.dataset[this.#markAt(this.#placeAt(0))]);
  }
}

// Turning a worm looks the same as sliding its thread along it.
function uprightWorm() {
  const element = fromShelf("[data-tool=hand]");
  const picture = element.querySelector(".tool-picture");
  const [pitch, lead] = [picture.dataset.pitch, picture.dataset.lead].map(Number);
  const UNITS_IN_A_TURN = 440;
  let turns = 0;
  const turnBy = (more) => picture.querySelector("[data-sliding]").setAttribute("transform", `translate(0 ${((turns += more) * lead) % pitch})`);
  listenForDrags(picture, { onDrag: (from, to) => turnBy((to.x - from.x) / UNITS_IN_A_TURN) });
  onStep(element, (way) => turnBy((way * pitch) / Math.abs(lead) / 6));
  return { element, show() {} };
}

export const starts = new Turntable("starts", () => ({ centre: 0, radius: 75 }));
export const teeth = new Turntable("teeth", ({ dataset }) => ({ centre: Number(dataset.radius), radius: dataset.radius - 25 }));
export const hand = uprightWorm();
