// Whole programs, each with the same code for every contender but for the class of its maps.
import type { Workload } from '../../results.js';
import { mapClassOf } from '../library.js';
import { fastest } from '../measure.js';
import { entityStore } from './programs/entities.js';
import { routeFinder } from './programs/routes.js';
import { meshWelder } from './programs/welding.js';

const MILLISECONDS = 1e6;

export async function setUp(contender: string): Promise<Workload> {
  const IntMap = await mapClassOf(contender, 'Int');
  const DoubleMap = await mapClassOf(contender, 'Double');
  return (size) => ({
    'graph search ms': fastest(MILLISECONDS, routeFinder(IntMap, size)),
    'welding a mesh ms': fastest(MILLISECONDS, meshWelder(DoubleMap, size)),
    'entity store ms': fastest(MILLISECONDS, entityStore(IntMap, size)),
  });
}
