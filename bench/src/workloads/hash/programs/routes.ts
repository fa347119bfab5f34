// Breadth-first searches on a grid with walls. Most are short, as a game's are, and a few cross it.
import { choose, scramble } from '../../keys.js';

/** Returns the program, which gives the total length of its routes. */
export function routeFinder(IntMap: new () => Map<number, number>, cells: number): () => number {
  const width = Math.ceil(Math.sqrt(cells));
  const steps = [1, -1, width, -width];
  const isOpen = new Uint8Array(width * width).map((_, cell) => {
    const [x, y] = [cell % width, Math.floor(cell / width)];
    return +(x > 0 && y > 0 && x < width - 1 && y < width - 1 && (scramble(cell) & 7) !== 0);
  });
  const queue = new Int32Array(isOpen.length);

  /** The length of the shortest route, or 0 if there is none. */
  function search(start: number, goal: number): number {
    if (!isOpen[start] || !isOpen[goal]) return 0;
    const cameFrom = new IntMap().set(start, start);
    queue[0] = start;
    for (let head = 0, tail = 1; head < tail && !cameFrom.has(goal); head++) {
      const cell = queue[head]!;
      for (const step of steps) {
        const next = cell + step;
        if (!isOpen[next] || cameFrom.has(next)) continue;
        cameFrom.set(next, cell);
        queue[tail++] = next;
      }
    }
    let length = 0;
    for (let cell = goal; cell !== start && cameFrom.has(cell); length++)
      cell = cameFrom.get(cell)!;
    return length;
  }

  return () => {
    let total = 0;
    for (let route = 0; route < 1000; route++) {
      const start = choose(route, isOpen.length);
      const reach = route % 200 === 0 ? width : 2 << (route % 5);
      const goal = start + choose(~route, reach) * width + choose(3 * route, reach);
      total += search(start, goal % isOpen.length);
    }
    return total;
  };
}
