/** What a sample of the manual, or an `@example`, says that it prints: each comment after a `console.log`. */
export const saidToPrint = (code) =>
  [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, output]) => output);
