/** Park and Miller's generator, so that a script gives the same result on every run. */
export function seededRandom(): () => number {
  let state = 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}
