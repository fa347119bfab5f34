import { posix } from 'node:path';
import ejs from 'ejs';
import * as estree from 'prettier/plugins/estree';
import * as typescript from 'prettier/plugins/typescript';
import { format } from 'prettier/standalone';
import { type Collection, indexOf } from '../model/collection.js';
import type { Chapter } from '../model/stores.js';
import { sectionsOf } from './sections.js';
import { type View, viewOf } from './view/index.js';

/** The text of each template, by its path without the extension, such as `layouts/small`. */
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

/** The end of a documentation comment, from its example on. */
const EXAMPLE = /\n +\*\n +\* @example[^]*?(?=\n +\*\/)/g;

/** Turns templates into source text. It reads and writes no file. */
export class Renderer {
  private readonly compiled = new Map<string, ejs.TemplateFunction>();
  private readonly sources = new Map<string, string>();

  constructor(templates: Templates) {
    for (const [file, source] of templates) {
      this.sources.set(file, source);
      for (const [name, text] of sectionsOf(source)) this.sources.set(`${file}#${name}`, text);
    }
  }

  /** The unformatted module for a collection. `locate` gives the module that has a name of the runtime's. */
  collection(collection: Collection, locate: (name: string) => string): string {
    const body = this.body(collection);
    const used = identifiersIn(body);
    for (const [, declared] of body.matchAll(/^interface (\w+)/gm)) used.delete(declared!);
    return this.text('imports', { ...viewOf(collection), used, locate }) + body;
  }

  /** A collection's code, without its imports. */
  body(collection: Collection): string {
    const view = viewOf(collection);
    const index = indexOf(collection);
    // Nobody can import an index, so nobody could run its examples.
    if (index)
      return this.text('multimap/multimap', {
        ...view,
        index: this.body(index).replace(EXAMPLE, ''),
      });
    const data: View & Record<string, unknown> = { ...view };
    for (const [name, chapter] of Object.entries(view.chapters)) {
      data[name] = (section: string, more: { otherwise?: string } = {}): string =>
        chapter
          ? this.text(this.sectionOf(chapter, section), { ...data, ...more })
          : (more.otherwise ?? '');
    }
    return this.text('collection', data);
  }

  /** The unformatted output of any template, or of a section: `layouts/small#find`. */
  text(name: string, data: object): string {
    // Includes are resolved here and not by EJS, which would look for them on disk.
    const include = (path: string, more: object = {}): string =>
      this.text(posix.join(posix.dirname(name), path), { ...data, ...more });
    return this.template(name)({ ...data, include, quote: JSON.stringify });
  }

  /** The section of a chapter that is for its form, or else the one for all forms. */
  private sectionOf({ file, form }: Chapter, section: string): string {
    const own = `${file}#${form}.${section}`;
    return this.sources.has(own) ? own : `${file}#${section}`;
  }

  private template(name: string): ejs.TemplateFunction {
    let template = this.compiled.get(name);
    if (!template) {
      const source = this.sources.get(name);
      if (source === undefined) throw new Error(`There is no template ${name}`);
      this.compiled.set(name, (template = ejs.compile(source, { filename: name })));
    }
    return template;
  }
}
