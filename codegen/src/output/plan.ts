import { readCoreSource, readTemplates } from '../assets.js';
import { specifierFor } from '../config/paths.js';
import { resolveCollections } from '../config/resolve.js';
import type { Config } from '../config/types.js';
import type { Collection } from '../model/collection.js';
import { avoidClashes } from '../render/clashes.js';
import { formatSource } from '../render/format.js';
import { Renderer } from '../render/renderer.js';
import { RUNTIME_MODULE } from '../runtime-module.js';
import { bannerFor } from './banner.js';
import { WITH_ITS_USERS } from './commands.js';
import { toJavaScript } from './javascript.js';
import { Project } from './project.js';
import { copyOfCore, isStandalone, OWN_RUNTIME } from './standalone.js';

/** The files that an output folder is to get. Nothing is written yet. */
export class Plan {
  /** The text of each, by its path in the folder. */
  readonly files = new Map<string, string>();
  private readonly renderer = new Renderer(readTemplates());

  constructor(private readonly out: string) {}

  /**
   * Adds the classes of a config, and returns them.
   *
   * @param folder What its paths are relative to.
   * @param remedyFor How each is made again, given the path of its file.
   * @param specs The arguments that it stands for, if it comes from a command line.
   */
  async addCollections(
    config: Config,
    folder: string,
    remedyFor: (collection: Collection, path: string) => string,
    specs?: readonly string[],
  ): Promise<Collection[]> {
    const { js = false, standalone } = config;
    const project = new Project(this.out, js);
    const collections = resolveCollections(
      config,
      (from) => specifierFor(from.trim(), folder, project),
      (i) => specs?.[i] ?? `collections[${i}]`,
    ).map((each) => avoidClashes(this.renderer, each));

    const runtime = standalone ? OWN_RUNTIME + project.ending : RUNTIME_MODULE;
    for (const collection of collections) {
      const remedy = remedyFor(collection, `${collection.name}.${js ? 'js' : 'ts'}`);
      const text = this.renderer.collection(collection, { runtime, remedy });
      // JavaScript is formatted once it has been compiled.
      await this.add(collection.name, remedy, js ? text : await formatSource(text), js);
    }
    return collections;
  }

  /** Adds the parts of core that its classes need, and that some which stay in the folder do. */
  async addCore(staying: ReadonlyMap<string, string>): Promise<void> {
    const classes = [...staying, ...this.files].filter(([, text]) => isStandalone(text));
    for (const js of [false, true]) {
      const users = classes
        .filter(([path]) => /\.(js|d\.ts)$/.test(path) === js)
        .map(([, text]) => text);
      if (users.length === 0) continue;
      for (const [path, source] of copyOfCore(
        readCoreSource(),
        users,
        new Project(this.out, js).ending,
      ))
        await this.add(path, WITH_ITS_USERS, source, js);
    }
  }

  private async add(path: string, remedy: string, source: string, js: boolean): Promise<void> {
    const outputs = js ? await toJavaScript(source) : { ts: source };
    for (const [extension, text] of Object.entries(outputs))
      this.files.set(`${path}.${extension}`, `${bannerFor(remedy)}\n\n${text}`);
  }
}
