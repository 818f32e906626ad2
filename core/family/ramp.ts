/** 0 at `from`, 1 at `to`, and a straight line between them. `from` may be the larger. */
export function ramp(value: number, from: number, to: number): number {
  const part = (value - from) / (to - from);
  return part > 0 ? Math.min(part, 1) : 0;
}
