import { posix } from 'node:path';
import ejs from 'ejs';
import type { Collection } from '../model/collection.js';
import { RUNTIME_NUMBER } from '../runtime-number.js';
import { viewOf } from './view/index.js';

/** The text of each template, by its path without the extension, such as `members/writes`. */
export type Templates = ReadonlyMap<string, string>;

/** Where a generated file gets its runtime from. */
export interface Origin {
  /** The module, as the file must write it. */
  readonly runtime: string;
  /** What its user is to do if that turns out to be another runtime than it was generated for. */
  readonly remedy: string;
}

/** Turns templates into unformatted source text. It reads and writes no file. */
export class Renderer {
  private readonly compiled = new Map<string, ejs.TemplateFunction>();

  constructor(private readonly templates: Templates) {}

  /** The module for a collection. */
  collection(collection: Collection, origin: Origin): string {
    return this.text('file', { ...viewOf(collection), origin, runtimeNumber: RUNTIME_NUMBER });
  }

  /** The output of any template. */
  text(name: string, data: object): string {
    // Includes are resolved here and not by EJS, which would look for them on disk.
    const include = (path: string, more: object = {}): string =>
      this.text(posix.join(posix.dirname(name), path), { ...data, ...more });
    return this.template(name)({ ...data, include, quote: JSON.stringify });
  }

  private template(name: string): ejs.TemplateFunction {
    let template = this.compiled.get(name);
    if (!template) {
      const source = this.templates.get(name);
      if (source === undefined) throw new Error(`There is no template ${name}`);
      this.compiled.set(name, (template = ejs.compile(source, { filename: name })));
    }
    return template;
  }
}
