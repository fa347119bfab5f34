// Hashes that a user might bind, from fair to useless.
export const hashCell = (key) => key;
export const hashConstant = () => 42;
export const hashParts = (id, weight) =>
  Number(id % 1009n) * 31 + (Number.isFinite(weight) ? weight % 997 : 0);
