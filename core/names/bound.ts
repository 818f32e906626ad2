import { blueness, hueWeight, vividness } from '../colour/ciede2000.ts';
import type { Probe } from './probe.ts';

/*
 * A lower bound on CIEDE2000 that costs a few multiplications per point.
 *
 * Claim. Take a query q and any sRGB colour p with E = ΔE₀₀(q, p) ≤ limit. In plain Lab, let D² = Δa² + Δb² and
 * ΔH² = D² − ΔC². With the weights that `ciede2000Bound(q, limit)` returns,
 *
 *     E² ≥ lightness·ΔL² + chroma·ΔC² + hue·ΔH².
 *
 * Proof. CIEDE2000 stretches a by s = 1 + G, where 1 ≤ s ≤ 1.5; primes mark stretched values. With x = ΔC′/S_C and
 * y = ΔH′/S_H, it is E² = (ΔL/S_L)² + x² + y² + R_T·x·y.
 *
 * 1. If |R_T|/2 ≤ ρ, then x² + y² + R_T·x·y ≥ (1 − ρ)(x² + y²), because |x·y| ≤ (x² + y²)/2. As
 *    |R_T|/2 = sin(2Δθ)·vividness(C̄′), ρ = sin 60° will always do. So both parts of E² are at least 0.
 * 2. S_L ≤ 1 + 0.015·|L̄ − 50| ≤ 1 + 0.015·|L_q − 50| + 0.0075·|ΔL|, and |ΔL| ≤ limit·S_L. Solving,
 *    S_L ≤ (1 + 0.015·|L_q − 50|)/(1 − 0.0075·limit). Also S_L ≤ 1.75, since 0 ≤ L ≤ 100.
 * 3. ΔC′² + ΔH′² = (s·Δa)² + Δb² =: D′², by the law of cosines, so D′ ≥ D.
 * 4. ΔH′ ≥ ΔH in size: ΔH′²/2 = C′_q·C′_p − s²·a_q·a_p − b_q·b_p, whose derivative by s² is
 *    (a_q²·C′_p² + a_p²·C′_q²)/(2·C′_q·C′_p) − a_q·a_p, which is at least 0 by the AM–GM inequality.
 * 5. Completing the square, x² + y² + R_T·x·y ≥ (1 − ρ²)·x², and likewise for y. So |x| and |y| are at most
 *    k = limit/√(1 − ρ²). Now S_C = 1 + 0.045·C̄′, with C̄′ ≤ s·C_q + |ΔC′|/2 and |ΔC′| ≤ k·S_C. Solving,
 *    |ΔC′| ≤ k·(1 + 0.045·s·C_q)/(1 − 0.0225·k) =: reach. T ≤ 1.93, the sum of its coefficients, so S_H ≤ S_C.
 * 6. Knowing the reach narrows s, T and ρ, after which 5 holds again with a shorter reach:
 *    - C′_p ≥ C_q − reach, so C_p ≥ (C_q − reach)/s, and G falls as the mean of C_q and C_p rises.
 *    - Stretching turns q's hue by at most atan((s − 1)/(2√s)) ≤ (s − 1)/2. The mean hue h̄′ is |Δh′|/2 further on,
 *      and sin(|Δh′|/2) = |ΔH′|/(2√(C′_q·C′_p)) ≤ k·S_H/(2√(C_q·(C_q − reach))) =: u. Below 1, asin u ≤ u + 0.571·u³.
 *      So h̄′ is within spread = (s − 1)/2 + u + 0.571·u³ of q's hue.
 *    - sin(2Δθ) falls as h̄′ moves away from 275°, and the way round the circle is never longer than |h̄′ − 275°|.
 *    - T's slope is at most 0.17 + 2·0.24 + 3·0.32 + 4·0.2 = 2.41 a radian.
 * 7. Take the largest S_C and S_H that 5 and 6 allow, α = (1 − ρ)/S_C² and β = (1 − ρ)/S_H² ≥ α. Then by 1, 3 and 4,
 *    x² + y² + R_T·x·y ≥ α·ΔC′² + β·ΔH′² = α·D′² + (β − α)·ΔH′² ≥ α·D² + (β − α)·ΔH² = α·ΔC² + β·ΔH².
 *    With 2, that is the claim. ∎
 *
 * Each table below is read at a whole number rounded in the direction that weakens the bound.
 */
export interface Bound {
  lightness: number;
  chroma: number;
  hue: number;
}

const DEGREE = Math.PI / 180;
const BLUEST_HUE = 275;
const MOST_ROTATION = Math.sqrt(3) / 2;
const MOST_HUE_WEIGHT = 1.93;
const HUE_WEIGHT_SLOPE = 2.41;
/** sRGB's greatest chroma, blue's 133.8, stretched by 1.5. */
const MOST_CHROMA = 201;
/** A third round of step 6 costs more than it saves. */
const ROUNDS = 2;

const table = (length: number, value: (index: number) => number): Float64Array =>
  Float64Array.from({ length }, (_, index) => value(index));
const VIVIDNESS = /* @__PURE__ */ table(MOST_CHROMA + 1, vividness);
const HUE_WEIGHT = /* @__PURE__ */ table(361, (degrees) => hueWeight(degrees * DEGREE));
const BLUENESS = /* @__PURE__ */ table(181, (away) => blueness((BLUEST_HUE - away) * DEGREE));

/** At least asin(sine), and the most that half a gap in hue can be where the sine is 1 or more, or unknown. */
export const halfHueGap = (sine: number): number => (sine < 1 ? sine + 0.571 * sine * sine * sine : Math.PI / 2);

export function ciede2000Bound({ l, chroma, hue: radians }: Probe, limit: number): Bound {
  const hue = radians / DEGREE;
  const fromBlue = Math.min(Math.abs(hue - BLUEST_HUE), hue + 360 - BLUEST_HUE);

  let stretch = 1.5;
  let rotation = MOST_ROTATION;
  let meanChroma = MOST_CHROMA;
  let weight = MOST_HUE_WEIGHT;
  for (let round = 0; round < ROUNDS; round++) {
    const k = limit / Math.sqrt(1 - rotation * rotation);
    if (0.0225 * k >= 1) break;
    const reach = (k * (1 + 0.045 * stretch * chroma)) / (1 - 0.0225 * k);
    const leastChroma = reach < chroma ? chroma - reach : 0;
    stretch = 1.5 - 0.5 * (VIVIDNESS[((chroma + leastChroma / stretch) / 2) | 0] as number);
    meanChroma = Math.min(stretch * chroma + reach / 2, MOST_CHROMA);
    const u = (k * (1 + 0.015 * meanChroma * weight)) / (2 * Math.sqrt(chroma * leastChroma));
    const spread = u < 1 ? (stretch - 1) / 2 + halfHueGap(u) : Math.PI;
    weight = Math.min((HUE_WEIGHT[hue | 0] as number) + HUE_WEIGHT_SLOPE * (spread + DEGREE), MOST_HUE_WEIGHT);
    rotation =
      (BLUENESS[Math.max((fromBlue - spread / DEGREE) | 0, 0)] as number) *
      (VIVIDNESS[Math.ceil(meanChroma)] as number);
  }

  const sl = Math.min((1 + 0.015 * Math.abs(l - 50)) / Math.max(1 - 0.0075 * limit, 0), 1.75);
  const sc = 1 + 0.045 * meanChroma;
  const sh = 1 + 0.015 * meanChroma * weight;
  return { lightness: 1 / (sl * sl), chroma: (1 - rotation) / (sc * sc), hue: (1 - rotation) / (sh * sh) };
}

/** CIE76 is its own bound. */
export const CIE76_BOUND: Bound = { lightness: 1, chroma: 1, hue: 1 };
