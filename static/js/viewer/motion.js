// Numbers that glide to new values. For someone who asks for reduced motion, they jump.

import { clamp, mix } from "./algebra.js";

const GLIDE_MS = 550;

export const prefersStillness = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

export class Glides {
  running = new Set();

  // Resolves when `object` has the `values`, or when a later change has taken over.
  start(object, values, animate) {
    this.stop(object, Object.keys(values));
    if (!animate || prefersStillness()) {
      Object.assign(object, values);
      return Promise.resolve();
    }
    return new Promise((resolve) => {
      const glide = { object, from: { ...object }, values, began: performance.now(), resolve };
      this.running.add(glide);
      // A hidden page draws no frames, and whoever waits for the glide must still go on.
      setTimeout(() => this.advance(), GLIDE_MS + 20);
    });
  }

  stop(object, keys) {
    for (const glide of this.running) {
      if (glide.object === object && keys.some((key) => key in glide.values)) this.end(glide);
    }
  }

  advance() {
    for (const glide of this.running) {
      const time = clamp((performance.now() - glide.began) / GLIDE_MS, 0, 1);
      const share = time * time * (3 - 2 * time);
      for (const [key, to] of Object.entries(glide.values)) glide.object[key] = mix(glide.from[key], to, share);
      if (time === 1) this.end(glide);
    }
  }

  end(glide) {
    this.running.delete(glide);
    glide.resolve();
  }
}
