import { posix } from 'node:path';
import ejs from 'ejs';
import * as estree from 'prettier/plugins/estree';
import * as typescript from 'prettier/plugins/typescript';
import { format } from 'prettier/standalone';
import type { Collection } from '../model/collection.js';
import { viewOf } from './view/index.js';

/** The text of each template, by its path without the extension, such as `partials/hash/table`. */
export type Templates = ReadonlyMap<string, string>;

/** Formats TypeScript in one style, whatever configuration lies around. It is nearly all of the time. */
export function formatSource(source: string): Promise<string> {
  return format(source, {
    parser: 'typescript',
    plugins: [typescript, estree],
    singleQuote: true,
    printWidth: 100,
  });
}

/** The names that some code mentions, other than in comments, in strings and as properties. */
export function identifiersIn(code: string): Set<string> {
  const bare = code.replace(/\/\*[^]*?\*\/|\/\/.*|'[^'\n]*'/g, ' ');
  return new Set(bare.match(/(?<![\w$]|[^.]\.)[A-Za-z_$][\w$]*/g));
}

/** Turns templates into source text. It reads and writes no file. */
export class Renderer {
  private readonly compiled = new Map<string, ejs.TemplateFunction>();

  constructor(private readonly templates: Templates) {}

  /** The unformatted module for a collection. `locate` gives the module that has a name of core's. */
  collection(collection: Collection, locate: (name: string) => string): string {
    const body = this.body(collection);
    const used = identifiersIn(body);
    return this.text('imports', { ...viewOf(collection), used, locate }) + body;
  }

  /** A collection's code, without its imports. */
  body(collection: Collection): string {
    return this.text('collection', viewOf(collection));
  }

  /** The unformatted output of any template. */
  text(name: string, data: object): string {
    // Includes are resolved here and not by EJS, which would look for them on disk.
    const include = (path: string, more: object = {}): string =>
      this.text(posix.join(posix.dirname(name), path), { ...data, ...more });
    /** What a template that writes nothing leaves in `exported`, for others to write. */
    const snippets = (path: string): object => {
      const exported = {};
      include(path, { exported });
      return exported;
    };
    return this.template(name)({ ...data, include, snippets, quote: JSON.stringify });
  }

  private template(name: string): ejs.TemplateFunction {
    let template = this.compiled.get(name);
    if (!template) {
      const source = this.templates.get(name);
      if (source === undefined) throw new Error(`There is no template ${name}.ejs`);
      this.compiled.set(name, (template = ejs.compile(source, { filename: `${name}.ejs` })));
    }
    return template;
  }
}
