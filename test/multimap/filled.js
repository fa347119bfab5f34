/** A multimap of the first so many keys of a subject, with one to five values for each. */
export function filledWithLists({ Class, nth, value }, keys) {
  const multimap = new Class();
  for (let round = 0; round < 5; round++)
    for (let n = 0; n < keys; n++)
      if (round <= n % 5) multimap.add(...nth(n), value.nth(n + round));
  return multimap;
}
