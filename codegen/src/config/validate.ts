import type * as z from 'zod';
import { CodegenError, within } from '../errors.js';
import { NAME_THE_FIELDS, refuseProto } from './fields.js';
import { CONFIG_SCHEMA, MAX_COLLECTIONS } from './schema.js';
import { cite, unknown } from './suggest.js';
import type { Config } from './types.js';

function explain(issue: z.core.$ZodIssue): string {
  if (issue.code === 'unrecognized_keys')
    return unknown('setting', issue.keys[0]!, issue.message.split(' '));
  if (issue.code === 'invalid_value')
    return unknown('kind', String(issue.input), issue.values.map(String));
  if (issue.path.at(-1) === 'value' && Array.isArray(issue.input)) return NAME_THE_FIELDS;
  if (issue.code === 'invalid_union' && issue.path.at(-1) === 'value') {
    const field = issue.errors.flat().find(({ path }) => path.length > 0)?.path[0];
    if (field !== undefined) return `the field ${cite(String(field))} needs the name of a type`;
  }
  if (issue.path.length > 0 && issue.input === undefined) return 'this setting is missing';
  return issue.message.replace('Invalid input: ', '');
}

/** Returns a config whose shape is right, or throws about the first fault. */
export function validate(input: unknown): Config {
  const count = (input as Partial<Config> | null)?.collections?.length ?? 0;
  if (count > MAX_COLLECTIONS) {
    throw new CodegenError(`${count} collections are too many: the limit is ${MAX_COLLECTIONS}`);
  }
  const result = CONFIG_SCHEMA.safeParse(input, { reportInput: true });
  if (result.success) {
    // The result is a copy, from which zod has silently left out a property of that name.
    for (const [index, { value }] of (input as Config).collections.entries())
      within(`collections[${index}]`, () => refuseProto(Object.keys(value ?? {})));
    return result.data;
  }

  // A misspelt setting is also a missing one, and the spelling is the better clue.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]!;
  const path = issue.path.map((step) =>
    typeof step === 'number' ? `[${step}]` : `.${String(step)}`,
  );
  throw new CodegenError(`${path.join('').slice(1) || 'the config'}: ${explain(issue)}`);
}
