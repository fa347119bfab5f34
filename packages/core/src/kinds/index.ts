// Where the shared functions find a kind. Each question has a table of its own, so that a bundle holds
// only the answers that its program asks for.
import { checkRuntime } from '../classes/runtime-number.js';
import type { Schema, StoreName } from '../classes/schema.js';
import * as hash from './hash/kind.js';
import type { Fill, Load, Probes, Save } from './kind.js';
import * as multimap from './multimap/kind.js';
import * as ordered from './ordered/kind.js';
import * as sorted from './sorted/kind.js';
import * as statics from './static/kind.js';

/** The answer of each kind. One that has no need of a function gives the text of what to do instead. */
type Answers<Answer> = Readonly<Record<StoreName, Answer | string>>;

/** @param owner The function that asks, which errors name. */
function ask<Answer extends object | true>(
  owner: string,
  schema: Schema,
  answers: Answers<Answer>,
): Answer {
  // A program may have two copies of core.
  checkRuntime(
    `${owner}: the class`,
    schema.runtime,
    `take ${owner} from the package that has the class`,
  );
  const answer = answers[schema.store];
  if (typeof answer !== 'string') return answer;
  throw new TypeError(`${owner}: a ${schema.kind} does not need this; ${answer}`);
}

export const saverOf = (owner: string, schema: Schema): Save =>
  ask(owner, schema, {
    hash: hash.save,
    ordered: ordered.save,
    sorted: sorted.save,
    multimap: multimap.save,
    static: statics.save,
  });

export const loaderOf = (owner: string, schema: Schema): Load =>
  ask(owner, schema, {
    hash: hash.load,
    ordered: ordered.load,
    sorted: sorted.load,
    multimap: multimap.load,
    static: statics.load,
  });

export const fillerOf = (owner: string, schema: Schema): Fill =>
  ask(owner, schema, {
    hash: hash.fill,
    ordered: ordered.fill,
    sorted: sorted.fill,
    multimap: multimap.fill,
    static: statics.fill,
  });

/** Throws unless the kind can go to another thread, as those do whose classes are `Transferable`. */
export const checkTransferable = (owner: string, schema: Schema): true =>
  ask<true>(owner, schema, {
    hash: true,
    ordered: true,
    sorted: true,
    multimap: true,
    static: statics.transfer,
  });

const NO_TABLE = 'it has no table to describe';

export const proberOf = (owner: string, schema: Schema): ((collection: never) => Probes) =>
  ask<(collection: never) => Probes>(owner, schema, {
    hash: hash.probesOf,
    ordered: ordered.probesOf,
    sorted: NO_TABLE,
    multimap: NO_TABLE,
    static: NO_TABLE,
  });
