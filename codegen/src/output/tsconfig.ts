import { parseTsconfig, type TsConfigJson } from 'get-tsconfig';
import { CodegenError } from '../errors.js';
import { readText } from '../text.js';

export type CompilerOptions = TsConfigJson.CompilerOptions;

/** get-tsconfig asks its cache for each file. It would take all for UTF-8, where `tsc` goes by a byte order mark. */
class SavedFiles extends Map<string, string> {
  override get(key: string): string | undefined {
    const [, path] = /^readFileSync:(.*):utf8$/.exec(key) ?? [];
    return path === undefined ? super.get(key) : readText(path);
  }
}

/** The options of a tsconfig.json, with those of the files that it extends. */
export function readCompilerOptions(path: string): CompilerOptions {
  try {
    return parseTsconfig(path, new SavedFiles()).compilerOptions ?? {};
  } catch (error) {
    throw new CodegenError(`${path} cannot be read: ${(error as Error).message}`);
  }
}
