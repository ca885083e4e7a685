// Gives a mesh its normals: smooth over gentle bends, and split along sharp edges.

// A little more than the 30° between the sides of a cylinder that has twelve.
const COS_CREASE = Math.cos((33 * Math.PI) / 180);
const COS_SAME = 0.9999;

// `vertices` has six numbers for each vertex, its position and its normal.
export function withNormals({ positions, corners }) {
  const { normals, weights } = measureTriangles(positions, corners);
  const { starts, sorted } = cornersByVertex(positions.length / 3, corners);
  const vertices = new Float32Array(6 * corners.length);
  const indices = new Uint32Array(corners.length);
  let end = 0;
  for (let vertex = 0; 3 * vertex < positions.length; vertex++) {
    const fan = sorted.subarray(starts[vertex], starts[vertex + 1]);
    const first = end;
    for (const corner of fan) {
      for (let i = 0; i < 3; i++) vertices[end + i] = positions[3 * vertex + i];
      writeNormal(vertices, end + 3, corner, fan, normals, weights);
      let same = first;
      while (same < end && dotAt(vertices, same + 3, end + 3) < COS_SAME) same += 6;
      indices[corner] = same / 6;
      if (same === end) end += 6;
    }
  }
  return { vertices: vertices.slice(0, end), indices };
}

const dotAt = (array, a, b) => array[a] * array[b] + array[a + 1] * array[b + 1] + array[a + 2] * array[b + 2];
const firstCorner = (corner) => corner - (corner % 3);

// The mean normal of the triangles round a vertex that bend only gently away from this corner's own.
function writeNormal(target, at, corner, fan, normals, weights) {
  const own = firstCorner(corner);
  let [x, y, z] = [0, 0, 0];
  for (let i = 0; i < fan.length; i++) {
    const other = firstCorner(fan[i]);
    if (weights[corner] && dotAt(normals, own, other) < COS_CREASE) continue;
    x += weights[fan[i]] * normals[other];
    y += weights[fan[i]] * normals[other + 1];
    z += weights[fan[i]] * normals[other + 2];
  }
  const length = Math.sqrt(x * x + y * y + z * z);
  target[at] = length ? x / length : 1;
  target[at + 1] = length ? y / length : 0;
  target[at + 2] = length ? z / length : 0;
}

// A corner weighs its angle times its triangle's area. So a wide flat face stays flat beside a small fillet.
function measureTriangles(positions, corners) {
  const [normals, weights] = [new Float32Array(corners.length), new Float32Array(corners.length)];
  const sides = new Float64Array(9);
  for (let first = 0; first < corners.length; first += 3) {
    for (let side = 0; side < 3; side++) {
      const from = 3 * corners[first + side];
      const to = 3 * corners[first + ((side + 1) % 3)];
      for (let i = 0; i < 3; i++) sides[3 * side + i] = positions[to + i] - positions[from + i];
    }
    const x = sides[1] * sides[5] - sides[2] * sides[4];
    const y = sides[2] * sides[3] - sides[0] * sides[5];
    const z = sides[0] * sides[4] - sides[1] * sides[3];
    const area = Math.sqrt(x * x + y * y + z * z);
    if (!area) continue;
    normals[first] = x / area;
    normals[first + 1] = y / area;
    normals[first + 2] = z / area;
    for (let side = 0; side < 3; side++) {
      weights[first + side] = area * Math.atan2(area, -dotAt(sides, 3 * side, 3 * ((side + 2) % 3)));
    }
  }
  return { normals, weights };
}

// A counting sort. The corners at vertex v are sorted[starts[v]] up to sorted[starts[v + 1]].
function cornersByVertex(count, corners) {
  const starts = new Uint32Array(count + 1);
  for (const vertex of corners) starts[vertex + 1]++;
  for (let vertex = 0; vertex < count; vertex++) starts[vertex + 1] += starts[vertex];
  const [sorted, free] = [new Uint32Array(corners.length), starts.slice()];
  corners.forEach((vertex, corner) => (sorted[free[vertex]++] = corner));
  return { starts, sorted };
}
