import type { Kind } from '../model/kinds.js';

/** A branded type or enum of the user's, stored as a primitive. */
export interface OwnType {
  /** The primitive that stores it, such as `Uint`. */
  readonly base: string;
  /** The name under which `from` exports it. The default is the name that it has in `types`. */
  readonly type?: string | undefined;
  /** A package, or a path relative to the config. */
  readonly from: string;
}

/** One class to generate. */
export interface CollectionConfig {
  /** The name of the class and its file. Tuple keys and structs need one; the rest get one from their types. */
  readonly name?: string | undefined;
  /** The default is `hash-map`. */
  readonly kind?: Kind | undefined;
  /** A type, or the two to four types of a tuple. */
  readonly key: string | readonly string[];
  /** A type, or the type of each field of a struct. Sets have none. */
  readonly value?: string | Readonly<Record<string, string>> | undefined;
  /** An exported function from a key, or a tuple's parts, to a 32-bit integer. */
  readonly hash?: { readonly name: string; readonly from: string } | undefined;
  /** Write one small file that imports nothing, with the members of `Map` or `Set`. */
  readonly minimal?: boolean | undefined;
}

/** What to generate: the contents of a config file. */
export interface Config {
  readonly $schema?: string | undefined;
  /** The folder to write to. */
  readonly out: string;
  /** Write `.js` and `.d.ts` in place of `.ts`. */
  readonly js?: boolean | undefined;
  /** Also write the parts of core that are needed, and import those. */
  readonly standalone?: boolean | undefined;
  readonly types?: Readonly<Record<string, OwnType>> | undefined;
  readonly collections: readonly CollectionConfig[];
}
