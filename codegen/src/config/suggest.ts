import { distance } from 'fastest-levenshtein';

/** A user's text for a message: quoted, on one line, and not too long. */
export function cite(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** `unknown type "Unit"; did you mean "Uint"?` */
export function unknown(what: string, given: string, valid: readonly string[]): string {
  const typed = given.slice(0, 60).toLowerCase();
  const letters = (word: string): string => [...word].sort().join('');
  // Comparing the sorted letters too favours the word in which two were only swapped.
  const cost = (word: string): number =>
    distance(typed, word.toLowerCase()) + distance(letters(typed), letters(word.toLowerCase()));
  const nearest = valid.reduce((best, word) => (cost(word) < cost(best) ? word : best));
  return `unknown ${what} ${cite(given)}; did you mean "${nearest}"?`;
}
