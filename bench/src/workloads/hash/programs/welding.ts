// Turns a soup of triangles into an indexed mesh, by giving corners at one place one vertex.

/** Each coordinate is rounded to this many steps, so that three fit in one 53-bit key. */
const GRID = 2 ** 17;

/** The corners of the triangles of a hilly terrain in the unit cube, as x, y, z, x, y, z… */
function terrain(vertices: number): Float32Array {
  const side = Math.ceil(Math.sqrt(vertices));
  const corners: number[] = [];
  for (let square = 0; square < (side - 1) ** 2; square++) {
    for (const corner of [0, 1, 2, 2, 1, 3]) {
      const x = ((square % (side - 1)) + (corner & 1)) / side;
      const y = (Math.floor(square / (side - 1)) + (corner >> 1)) / side;
      corners.push(x, y, 0.5 + 0.4 * Math.sin(9 * x) * Math.cos(7 * y));
    }
  }
  return Float32Array.from(corners);
}

/** Returns the program, which gives a checksum of the index buffer. */
export function meshWelder(
  DoubleMap: new () => Map<number, number>,
  vertices: number,
): () => number {
  const soup = terrain(vertices);
  const positions = new Float32Array(soup.length);
  const indexes = new Uint32Array(soup.length / 3);
  return () => {
    const vertexAt = new DoubleMap();
    for (let corner = 0; corner < indexes.length; corner++) {
      let key = 0;
      for (let axis = 0; axis < 3; axis++)
        key = key * GRID + Math.floor(soup[3 * corner + axis]! * GRID);
      let vertex = vertexAt.get(key);
      if (vertex === undefined) {
        vertexAt.set(key, (vertex = vertexAt.size));
        for (let axis = 0; axis < 3; axis++)
          positions[3 * vertex + axis] = soup[3 * corner + axis]!;
      }
      indexes[corner] = vertex;
    }
    let checksum = 0;
    for (let i = 0; i < indexes.length; i++) checksum = (Math.imul(checksum, 31) + indexes[i]!) | 0;
    return checksum;
  };
}
