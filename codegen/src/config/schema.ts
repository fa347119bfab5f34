import * as z from 'zod';
import { KINDS } from '../model/kinds.js';
import type { Config } from './types.js';

export const MAX_CONFIG_BYTES = 2 ** 20;
export const MAX_COLLECTIONS = 500;

const text = (description: string) => z.string().min(1).max(1000).describe(description);
const from = text('A package, or a path relative to this file.');

/** A strict object whose error for an unknown setting lists the known ones, for a suggestion. */
function settings<Shape extends z.ZodRawShape>(shape: Shape) {
  const known = Object.keys(shape).join(' ');
  return z.strictObject(shape, {
    error: (issue) => (issue.code === 'unrecognized_keys' ? known : undefined),
  });
}

const ownType = settings({
  base: text('The primitive that stores it, such as Uint.'),
  type: text('The name under which it is exported.').optional(),
  from,
});

const collection = settings({
  name: text('The name of the class and its file. Tuple keys and structs need one.').optional(),
  kind: z.enum(KINDS).describe('The default is hash-map.').optional(),
  key: z.union([text('A type.'), z.array(text('A part of a tuple.'))], {
    error: 'expected a type, or an array of types',
  }),
  value: z
    .union(
      [
        text('A type. Sets have none.'),
        z
          .record(z.string(), text('The type of a field.'))
          .describe('The 1 to 32 fields of a struct.'),
      ],
      { error: 'expected a type, or an object with the type of each field' },
    )
    .optional(),
  hash: settings({ name: text('A function from a key to a 32-bit integer.'), from }).optional(),
  minimal: z.boolean().describe('Write one small file that imports nothing.').optional(),
});

export const CONFIG_SCHEMA: z.ZodType<Config> = settings({
  $schema: z.string().optional(),
  out: text('The folder to write to, relative to this file.'),
  js: z.boolean().describe('Write .js and .d.ts in place of .ts.').optional(),
  standalone: z.boolean().describe('Also write the parts of core that are needed.').optional(),
  types: z.record(z.string(), ownType).describe('Your branded types and enums.').optional(),
  collections: z.array(collection).max(MAX_COLLECTIONS),
});

/** The same, as a JSON Schema for editors. */
export function jsonSchema(): object {
  return {
    ...z.toJSONSchema(CONFIG_SCHEMA, { target: 'draft-7' }),
    allowComments: true,
    allowTrailingCommas: true,
  };
}
