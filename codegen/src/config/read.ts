import { statSync } from 'node:fs';
import {
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { CodegenError } from '../errors.js';
import { readText } from '../text.js';
import { MAX_CONFIG_BYTES } from './schema.js';
import { cite } from './suggest.js';

/** A setting that is given twice in one object, of which JSON would silently keep the last. */
function findRepeat(node: Node): Node | undefined {
  const seen = new Set<unknown>();
  for (const child of node.children ?? []) {
    const name = child.type === 'property' ? child.children![0]! : undefined;
    if (name && seen.size === seen.add(name.value).size) return name;
    const inside = findRepeat(child);
    if (inside) return inside;
  }
  return undefined;
}

function parse(text: string, path: string): unknown {
  const fault = (offset: number, message: string): Error => {
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    return new CodegenError(
      `${path}, line ${lines.length}, column ${lines.at(-1)!.length + 1}: ${message}`,
    );
  };
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  if (errors[0]) {
    const words = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
    throw fault(errors[0].offset, words.toLowerCase());
  }
  const repeat = findRepeat(tree!);
  if (repeat) throw fault(repeat.offset, `${cite(repeat.value as string)} is given twice`);
  return getNodeValue(tree!);
}

/** Reads JSON that may have comments and trailing commas, as people and their editors save it. */
export function readConfigFile(path: string): unknown {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile())
    throw new CodegenError(`${path} ${stats ? 'is not a file' : 'does not exist'}`);
  if (stats.size > MAX_CONFIG_BYTES) {
    throw new CodegenError(`${path} is too large: ${stats.size} bytes, where the limit is 1 MiB`);
  }
  const text = readText(path);
  if (text === undefined) throw new CodegenError(`${path} cannot be read`);
  // Bytes that are not UTF-8 become U+FFFD, and UTF-16 with no byte order mark has zeros.
  if (text.includes('\ufffd') || text.includes('\0'))
    throw new CodegenError(`${path} is not in UTF-8, and has no byte order mark; save it as UTF-8`);
  try {
    return parse(text, path);
  } catch (error) {
    // The parser recurses, and has run out of stack.
    if (error instanceof RangeError) throw new CodegenError(`${path} is nested too deeply`);
    throw error;
  }
}
