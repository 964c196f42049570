/**
 * A Lehmer generator (the "minimal standard"), whose products are exact in a double.
 * @param {number} seed
 * @returns {() => number} Numbers between 0 and 1.
 */
export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}
