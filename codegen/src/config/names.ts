import { CodegenError } from '../errors.js';
import { cite } from './suggest.js';

const RESERVED = new Set(
  `any arguments await bigint boolean break case catch class const continue debugger default delete
  do else enum eval export extends false finally for function globalThis if implements import in
  infer instanceof interface keyof let never new null number object package private protected public
  readonly return static string super switch symbol this throw true try typeof undefined unique
  unknown var void while with yield`.split(/\s+/),
);

/** Returns a name that is safe to write into code as a property, or inside a string. */
export function checkIdentifier(what: string, name: string): string {
  if (/^[\p{ID_Start}_$][\p{ID_Continue}$]{0,99}$/u.test(name)) return name;
  throw new CodegenError(`${what} ${cite(name)} is not an identifier of up to 100 characters`);
}

/** Returns a name that is safe to declare, and to give to a file. */
export function checkName(what: string, name: string): string {
  checkIdentifier(what, name);
  if (RESERVED.has(name)) throw new CodegenError(`${what} ${cite(name)} is a reserved word`);
  return name;
}
