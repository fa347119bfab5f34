// A game's entities: ids count up, each has a row in dense columns, and they die at random.
import { choose } from '../../keys.js';

const FRAMES = 60;

/** Returns the program, which gives the health that is left and the attacks that found nobody. */
export function entityStore(
  IntMap: new () => Map<number, number>,
  population: number,
): () => number {
  return () => {
    const rowOf = new IntMap();
    const ids = new Int32Array(population);
    const health = new Int32Array(population);
    const targets = new Int32Array(population);
    let nextId = 1;
    let draws = 0;
    let wasted = 0;

    function spawn(): void {
      const row = rowOf.size;
      ids[row] = nextId;
      health[row] = 1 + choose(draws++, 40);
      targets[row] = ids[choose(draws++, row + 1)]!;
      rowOf.set(nextId++, row);
    }

    /** The last row takes the place of the dead one. */
    function despawn(row: number): void {
      const last = rowOf.size - 1;
      const dead = ids[row]!;
      rowOf.set(ids[last]!, row).delete(dead);
      ids[row] = ids[last]!;
      health[row] = health[last]!;
      targets[row] = targets[last]!;
    }

    for (let frame = 0; frame < FRAMES; frame++) {
      while (rowOf.size < population) spawn();
      for (let row = frame % 2; row < rowOf.size; row += 2) {
        const victim = rowOf.get(targets[row]!);
        if (victim === undefined) {
          wasted++;
          targets[row] = ids[choose(draws++, rowOf.size)]!;
        } else if (--health[victim]! === 0) {
          despawn(victim);
        }
      }
    }
    let left = 0;
    rowOf.forEach((row) => void (left += health[row]!));
    return left + wasted;
  };
}
