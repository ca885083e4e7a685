// Finds what is under a finger, and where a part can be seen, in the renderer's map of depths and parts.

import { inverse, mix, moved } from "./algebra.js";

// In pixels: how far a finger may miss, and the head start of a small part over a bulky one.
const [FINGER_REACH, HEAD_START] = [14, 6];

export class PartMap {
  constructor(picture, assembly, lens) {
    Object.assign(this, { bytes: picture.read(), assembly, lens });
    [this.width, this.height] = picture.size;
  }

  // x and y are whole pixels from the top left corner.
  numberAt(x, y, offset) {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return 0;
    const at = 4 * ((this.height - 1 - y) * this.width + x) + offset;
    return 256 * this.bytes[at] + this.bytes[at + 1];
  }

  partAt(x, y) {
    return this.assembly.parts[this.numberAt(x, y, 2) - 1];
  }

  // { part, point }, or null. The point is where it would be with nothing turned or taken out.
  pick(tapX, tapY, byFinger) {
    const reach = byFinger ? FINGER_REACH : 1;
    let best = { miss: Infinity };
    for (let y = tapY - reach; y <= tapY + reach; y++) {
      for (let x = tapX - reach; x <= tapX + reach; x++) {
        const part = this.partAt(x, y);
        if (!part) continue;
        const miss = Math.hypot(x - tapX, y - tapY) + (byFinger && this.assembly.isBulky(part) ? HEAD_START : 0);
        if (miss < best.miss) best = { miss, part, x, y };
      }
    }
    return best.part ? { part: best.part, point: this.pointAt(best) } : null;
  }

  pointAt({ part, x, y }) {
    const { range, spread, place } = this.lens;
    const depth = mix(...range, this.numberAt(x, y, 0) / 65535);
    const [across, up] = [(2 * x + 1) / this.width - 1, 1 - (2 * y + 1) / this.height];
    const point = moved(place, [across * spread[0] * depth, up * spread[1] * depth, -depth]);
    return moved(inverse(this.assembly.poseOf(part)), point);
  }

  // The middle of the largest square that shows only these parts, or null if none of them is in sight.
  locate(parts) {
    const wanted = new Set(parts);
    let [best, above] = [{ side: 0 }, new Uint16Array(this.width + 1)];
    for (let y = 0; y < this.height; y++) {
      const sides = new Uint16Array(this.width + 1);
      for (let x = 0; x < this.width; x++) {
        const side = wanted.has(this.partAt(x, y)) ? 1 + Math.min(sides[x], above[x], above[x + 1]) : 0;
        sides[x + 1] = side;
        if (side > best.side) best = { side, x: x + 1 - side / 2, y: y + 1 - side / 2 };
      }
      above = sides;
    }
    return best.side ? [best.x, best.y] : null;
  }
}
