// Writes each named number of a generated class where it is used, as `tsc` does for a `const enum`.
// The source cannot have those, since Node would then not run it by stripping types.
//
// esbuild turns a module's constants into variables, which V8 has to load at each use. It also gives
// them other names in each class, so that the classes of one bundle compress badly together.
import { runInNewContext } from 'node:vm';

const NAME = /\b[A-Z][A-Z_]+\b/g;
/** A constant of the module's own that is arithmetic on numbers, and perhaps on other constants. */
const DECLARATION = /^const ([A-Z][A-Z_]+) = ((?:0x[\da-f]+|[A-Z][A-Z_]+|[-\d+*/|< ])+);$/gm;
/** A comment or a string, which is left alone, or else a name that is not a property or being declared. */
const TOKEN = /\/\*[^]*?\*\/|\/\/.*|'[^'\n]*'|"[^"\n]*"|(?<!\.|^const )\b([A-Z][A-Z_]+)\b/gm;

export function withNumbersInPlace(source: string): string {
  const numbers: Record<string, number> = {};
  for (const [, name, expression] of source.matchAll(DECLARATION)) {
    const isKnown = (expression!.match(NAME) ?? []).every((each) => each in numbers);
    if (isKnown) numbers[name!] = runInNewContext(expression!, { ...numbers }) as number;
  }
  return source.replace(TOKEN, (token, name: string | undefined) => {
    const number = name === undefined ? undefined : numbers[name];
    if (number === undefined) return token;
    return `${number < 0 ? `(${number})` : number} /* ${name} */`;
  });
}
