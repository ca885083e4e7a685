// What practice adds to a station: the first lesson, a choice of calipers, and a word on each reading.

import { load, store } from "../../storage.js";
import { checkWorking, coach } from "./coach.js";
import { drawScales } from "./magnifier.js";
import { SCALES, indication } from "./vernier.js";
import { formatted, numberIn } from "./words.js";

const PAUSE_MS = 1500;
const LESSON = indication(12.35, SCALES[0.05]);
const LESSON_PIXELS = 14;
const LESSON_SEEN = "gearlab-vernier-lesson";
const ZERO_ERRORS = [0.1, 0.2, 0.3, 0.4];

const numbersIn = (boxes) => [...boxes].map(({ value }) => numberIn(value));

export class Practice {
  constructor(station) {
    this.station = station;
    this.addLesson(station.part(".lesson"));
    this.addChoices(station.part("[data-set=scale]"), station.part("[data-set=zero]"));
  }

  addLesson(lesson) {
    drawScales(lesson.querySelector("svg"), LESSON, SCALES[0.05], LESSON, LESSON_PIXELS);
    lesson.open = !load(LESSON_SEEN);
    lesson.querySelector("button").addEventListener("click", () => {
      lesson.open = false;
      store(LESSON_SEEN, true);
      this.station.part("[data-act=move]").focus({ preventScroll: true });
      this.station.bringIntoSight();
    });
  }

  addChoices(scale, zero) {
    const { station } = this;
    const error = ZERO_ERRORS[Math.floor(Math.random() * ZERO_ERRORS.length)];
    for (const option of scale.options) option.text = formatted(Number(option.value));
    scale.addEventListener("change", () => station.act(() => (station.scale = SCALES[scale.value])));
    zero.addEventListener("change", () => station.act(() => (station.zeroError = zero.checked ? error : 0)));
  }

  // "4" is on its way to 49.95, so a slip is named only after a pause, or when the box is left.
  judge(box) {
    clearTimeout(this.pause);
    this.verdict = this.verdictOn(box);
    if (this.faults.length) this.pause = setTimeout(() => this.speak(), PAUSE_MS);
    else this.speak();
  }

  verdictOn(box) {
    const { field, hands, isWorkedOut, root, scale, shown, zeroError } = this.station;
    const typed = numberIn(box.value);
    if (typed === null) return { notices: [] };
    if (!box.name || !isWorkedOut) return coach(typed, hands, shown, scale, zeroError);
    const tips = numbersIn(box.form.querySelectorAll("[data-field=da1] .boxes input")).filter((tip) => tip !== null);
    const notice = checkWorking(field.dataset.field, typed, numbersIn(root.querySelectorAll(".jottings input")), tips);
    return { notices: notice ? [notice] : [] };
  }

  get faults() {
    return this.verdict?.notices.filter(([level]) => level !== "good") ?? [];
  }

  speak() {
    if (!this.verdict) return;
    const { magnifier, scale, shown } = this.station;
    clearTimeout(this.pause);
    magnifier.show(shown, scale, this.verdict.marks);
    this.tell(this.verdict.notices);
    this.station.keepScaleInSight();
  }

  // Once the caliper has moved, what was typed is no longer about it.
  forget() {
    clearTimeout(this.pause);
    this.verdict = null;
    this.tell([]);
  }

  tell(notices) {
    const paragraphs = notices.map(([level, textContent]) => Object.assign(document.createElement("p"), { className: `notice ${level}`, textContent }));
    this.station.part(".coaching").replaceChildren(...paragraphs);
  }
}
