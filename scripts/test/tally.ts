export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

/** The parts of Vitest's and Playwright's JSON reports that count tests. */
export type Report =
  | { numPassedTests: number; numFailedTests: number; numPendingTests: number; numTodoTests: number }
  | { stats: { expected: number; unexpected: number; flaky: number; skipped: number } };

function count(report: Report | undefined): Tally {
  if (!report) return { passed: 0, failed: 0, skipped: 0 };
  if ('stats' in report) {
    const { expected, unexpected, flaky, skipped } = report.stats;
    return { passed: expected, failed: unexpected + flaky, skipped };
  }
  const { numPassedTests, numFailedTests, numPendingTests, numTodoTests } = report;
  return { passed: numPassedTests, failed: numFailedTests, skipped: numPendingTests + numTodoTests };
}

/** A runner that crashed, or could not load a file, counts as one failure although no test failed. */
export function tally(report: Report | undefined, exitedWell: boolean): Tally {
  const counted = count(report);
  return { ...counted, failed: Math.max(counted.failed, report && exitedWell ? 0 : 1) };
}

export function summary(tallies: Tally[]): { line: string; ok: boolean } {
  const sum = (key: keyof Tally): number => tallies.reduce((total, each) => total + each[key], 0);
  const skipped = sum('skipped') ? `, ${sum('skipped')} skipped` : '';
  return {
    line: `${sum('passed')} passed, ${sum('failed')} failed${skipped}`,
    ok: sum('passed') > 0 && !sum('failed'),
  };
}
