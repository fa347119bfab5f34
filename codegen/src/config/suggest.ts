import { distance } from 'fastest-levenshtein';

/** A user's text for a message: quoted, on one line, and not too long. */
export function cite(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** The valid word that `given` is a slip of the fingers for, if there is one. */
function nearest(given: string, valid: readonly string[]): string | undefined {
  const typed = given.trim().slice(0, 60).toLowerCase();
  const letters = (word: string): string => [...word].sort().join('');
  // Comparing the sorted letters too favours the word in which two were only swapped.
  const cost = (word: string): number =>
    distance(typed, word.toLowerCase()) + distance(letters(typed), letters(word.toLowerCase()));
  const best = valid.reduce((best, word) => (cost(word) < cost(best) ? word : best));
  // A wrong, missing or swapped letter costs 2. A long word may have two of those.
  return cost(best) <= (typed.length < 3 ? 0 : typed.length < 7 ? 2 : 4) ? best : undefined;
}

/**
 * `unknown type "Unit"; did you mean "Uint"?` If nothing is near, it lists the choices.
 *
 * @param aliases Other valid words, which may be suggested but are not listed.
 */
export function unknown(
  what: string,
  given: string,
  choices: readonly string[],
  aliases: readonly string[] = [],
): string {
  const guess = nearest(given, [...choices, ...aliases]);
  const advice = guess ? `did you mean "${guess}"?` : `choose from ${choices.join(', ')}`;
  return `unknown ${what} ${cite(given)}; ${advice}`;
}
