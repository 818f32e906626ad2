/** 0 at `from`, 1 at `to`, and a straight line between them. `from` may be the larger. */
export function ramp(value: number, from: number, to: number): number {
  return Math.min(1, Math.max(0, (value - from) / (to - from)));
}
