/** In declarations, such a member is one line, after any comment. A private constructor is what forbids `new`. */
const PRIVATE_MEMBER =
  /^(?:[ \t]*\/\*\*(?:[^*]|\*(?!\/))*\*\/\n)?[ \t]+private (?!constructor).*;\n/gm;

/** The text of a `.d.ts` file, without the members that no user can reach. */
export const withoutPrivateMembers = (declarations: string): string =>
  declarations.replace(PRIVATE_MEMBER, '');
