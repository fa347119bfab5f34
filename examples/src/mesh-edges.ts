// Finds the unique edges of the Stanford bunny, with a map generated for pairs of vertices:
//   unboxed-codegen Uint,Uint:Uint --name EdgeMap --out src/generated
import { createRequire } from 'node:module';
import { EdgeMap } from './generated/EdgeMap.js';

type Triple = [number, number, number];
const { positions, cells } = createRequire(import.meta.url)('bunny') as {
  positions: Triple[];
  cells: Triple[];
};

// An edge is the same from either end, so its lower vertex comes first.
const facesAtEdge = new EdgeMap();
function countFace(a: number, b: number): void {
  facesAtEdge.addTo(Math.min(a, b), Math.max(a, b), 1);
}
for (const [a, b, c] of cells) {
  countFace(a, b);
  countFace(b, c);
  countFace(c, a);
}

const isClosed = facesAtEdge.every((faces) => faces === 2);
console.log(
  `${positions.length} vertices, ${cells.length} faces, ${facesAtEdge.size} unique edges`,
);
console.log(`Euler characteristic: ${positions.length - facesAtEdge.size + cells.length}`);
console.log(`The surface is ${isClosed ? 'closed' : 'open'}.`);
