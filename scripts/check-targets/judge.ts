export type Targets = Record<string, { min?: number; max?: number }>;

/** The targets that don't hold yet, each with the worst figure that is accepted meanwhile. */
export type KnownShort = Record<string, number>;

export interface Verdict {
  faults: string[];
  notes: string[];
}

const FIGURE = /^(\S+\.\S+) +(\S+).*?( {2}SHORT)?$/gm;
const CLOSING_LINE = /^(all targets hold|short: .*)\s*$/m;

/** Judges the scorers' output, by scorer. The scorers decide what is short, since they print rounded figures. */
export function judge(outputs: Record<string, string>, targets: Targets, knownShort: KnownShort): Verdict {
  const faults = Object.entries(outputs)
    .filter(([, output]) => !CLOSING_LINE.test(output))
    .map(([scorer]) => `${scorer} did not finish`);
  const notes: string[] = [];
  const lines = [...Object.values(outputs).join('\n').matchAll(FIGURE)];
  for (const [name, { min }] of Object.entries(targets)) {
    const [, , figure, short] = lines.find((line) => line[1] === name) ?? [];
    const worst = knownShort[name];
    if (figure === undefined) faults.push(`${name} was not measured`);
    else if (!short && worst !== undefined) notes.push(`${name} holds now: take it out of the known shortfalls`);
    else if (!short) continue;
    else if (worst === undefined) faults.push(`${name} no longer holds, at ${figure}`);
    else if (min === undefined ? Number(figure) <= worst : Number(figure) >= worst)
      notes.push(`${name} is known to be short, at ${figure}`);
    else faults.push(`${name} got worse: ${figure}, where ${worst} is the worst accepted`);
  }
  for (const name of Object.keys(knownShort)) if (!(name in targets)) faults.push(`${name} is not a target`);
  return { faults, notes };
}
