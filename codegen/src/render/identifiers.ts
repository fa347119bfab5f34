/** The names that some code mentions, other than in comments, in strings and as properties. */
export function identifiersIn(code: string): Set<string> {
  const bare = code.replace(/\/\*[^]*?\*\/|\/\/.*|'[^'\n]*'/g, ' ');
  return new Set(bare.match(/(?<![\w$]|[^.]\.)[A-Za-z_$][\w$]*/g));
}
