/** Seeded numbers, uniform between −1 and 1. */
export function generator(seed) {
  let state = (seed ^ 0x9e3779b9) >>> 0 || 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state / 2 ** 31;
  };
  for (let k = 0; k < 8; k++) next();
  return next;
}
