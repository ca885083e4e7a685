// The 3D reducer, kept in step with the bench's state. The part to move next is highlighted, and turned into sight.

import { openViewer } from "../viewer/viewer.js";
import { blocking, holds, isOff, toMove } from "./order.js";

// These stay on the bench to be looked at. Other parts that are off are put away.
const PAIR = ["worm", "wheel"];
// Where to look from, as [yaw, pitch], until the next part is seen.
const VIEWS = [[-32, 22], [32, 22], [-148, 22], [148, 22], [-32, -20], [148, -20]];

export class Model {
  #viewer = null;
  #way = null;
  #places = new Map(); // for each group: "in", "out" or "away"
  #view = VIEWS[0];
  #showing = 0;

  constructor(container, url, { onPick, onFailure }) {
    openViewer(container, url).then((viewer) => {
      if (!viewer) return onFailure();
      this.#viewer = viewer;
      viewer.onPick(onPick);
      this.show(this.#way);
    });
  }

  async show(way) {
    const animate = way === this.#way && this.#places.size > 0;
    this.#way = way;
    const moved = holds.filter((hold) => this.#places.get(hold) !== this.#placeOf(hold));
    if (!this.#viewer || (animate && !moved.length)) return;
    const showing = ++this.#showing;
    const [next] = toMove(way);
    this.#viewer.select(null);
    await Promise.all(moved.map((hold) => this.#put(hold, animate)));
    if (showing !== this.#showing) return;
    this.#viewer.select(next?.nodes);
    if (next && !(animate && this.#viewer.locate(next.nodes))) await this.#turnTo(next, animate);
    else await this.#viewer.frame(null, { animate });
  }

  #placeOf(hold) {
    if (!isOff(hold)) return "in";
    const isToHand = this.#way === "together" && !blocking(hold, "together");
    return isToHand || PAIR.includes(hold.key) ? "out" : "away";
  }

  async #put(hold, animate) {
    const place = this.#placeOf(hold);
    this.#places.set(hold, place);
    this.#viewer.setHidden(hold.nodes, false);
    await this.#viewer.moveOut(hold.nodes, place === "in" ? 0 : 1, { animate });
    if (this.#places.get(hold) === "away") this.#viewer.setHidden(hold.nodes, true);
  }

  // Each view is tried with no frame drawn between, so the student sees one smooth move.
  #turnTo({ nodes }, animate) {
    const look = ([yaw, pitch], smoothly = false) => this.#viewer.frame(null, { yaw, pitch, animate: smoothly });
    const before = this.#view;
    this.#view = VIEWS.find((view) => (look(view), this.#viewer.locate(nodes))) ?? before;
    look(before);
    return look(this.#view, animate);
  }
}
