// Reads a model. gearlab/output/models/packing.py writes it, and describes the bytes.

const TRIANGLE_LAG = 2;

// The header, in which each mesh has become { positions, corners }.
export function unpack(buffer) {
  const length = new DataView(buffer).getUint32(0, true);
  const header = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, 4, length)));
  const next = numberReader(new Uint8Array(buffer, 4 + length));
  const meshes = header.meshes.map(({ step, vertices, triangles }) => ({
    positions: Float32Array.from(readRows(next, vertices, 1), (steps) => steps * step),
    corners: readRows(next, triangles, TRIANGLE_LAG),
  }));
  return { ...header, meshes };
}

function numberReader(bytes) {
  const count = bytes.length / 3;
  let place = 0;
  return () => {
    const unsigned = bytes[place] | (bytes[count + place] << 8) | (bytes[2 * count + place] << 16);
    place++;
    return (unsigned >> 1) ^ -(unsigned & 1);
  };
}

function readRows(next, count, lag) {
  const rows = new Int32Array(3 * count);
  for (let column = 0; column < 3; column++) {
    for (let i = column; i < rows.length; i += 3) rows[i] = next() + (i < 3 * lag ? 0 : rows[i - 3 * lag]);
  }
  return rows;
}
