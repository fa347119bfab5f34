// Where the shared functions find a kind. Each question has a table of its own, so that a bundle holds
// only the answers that its program asks for.
import { checkRuntime } from '../collection/runtime-number.js';
import { type Schema, schemaOf } from '../collection/schema.js';
import * as hash from './hash/kind.js';
import type { Fill, Handing, Load, Probes, Save } from './kind.js';
import * as multimap from './multimap/kind.js';
import * as ordered from './ordered/kind.js';
import * as sparse from './sparse/kind.js';
import * as statics from './static/kind.js';

/** The answer of each kind. One that has no need of a function gives the text of what to do instead. */
type Answers<Answer> = Readonly<Record<string, Answer | string>>;

/** @param owner The function that asks, which errors name. */
function ask<Answer extends object>(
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
  const answer = answers[schema.store]!;
  if (typeof answer !== 'string') return answer;
  throw new TypeError(`${owner}: a ${schema.kind} does not need this; ${answer}`);
}

export const saverOf = (owner: string, schema: Schema): Save =>
  ask(owner, schema, {
    hash: hash.save,
    ordered: ordered.save,
    sparse: sparse.save,
    multimap: multimap.save,
    static: statics.save,
  });

export const loaderOf = (owner: string, schema: Schema): Load =>
  ask(owner, schema, {
    hash: hash.load,
    ordered: ordered.load,
    sparse: sparse.load,
    multimap: multimap.load,
    static: statics.load,
  });

export const fillerOf = (owner: string, schema: Schema): Fill =>
  ask(owner, schema, {
    hash: hash.fill,
    ordered: ordered.fill,
    sparse: sparse.fill,
    multimap: multimap.fill,
    static: statics.fill,
  });

export const handingOf = (owner: string, schema: Schema): Handing =>
  ask(owner, schema, {
    hash: hash.handing,
    ordered: ordered.handing,
    sparse: sparse.handing,
    multimap: multimap.handing,
    static: statics.handing,
  });

/** Only these kinds have a table to describe. */
export function probesOf(owner: string, collection: unknown): Probes | undefined {
  const schema = schemaOf(collection);
  const answers: Answers<(collection: never) => Probes> = {
    hash: hash.probesOf,
    ordered: ordered.probesOf,
  };
  return schema && schema.store in answers
    ? ask(owner, schema, answers)(collection as never)
    : undefined;
}
