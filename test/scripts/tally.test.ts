import { expect, test } from 'vitest';
import { summary, tally } from '../../scripts/test/tally.ts';

const unit = (passed, failed) => ({
  numPassedTests: passed,
  numFailedTests: failed,
  numPendingTests: 0,
  numTodoTests: 0,
});
const browser = (stats) => ({ stats: { expected: 0, unexpected: 0, flaky: 0, skipped: 0, ...stats } });

test.each([
  ['all pass', [tally(unit(3, 0), true), tally(browser({ expected: 2 }), true)], '5 passed, 0 failed', true],
  [
    'some fail',
    [tally(unit(3, 2), false), tally(browser({ unexpected: 1, flaky: 1 }), false)],
    '3 passed, 4 failed',
    false,
  ],
  ['a file does not load', [tally(unit(3, 0), false)], '3 passed, 1 failed', false],
  ['a runner leaves no report', [tally(unit(3, 0), true), tally(undefined, true)], '3 passed, 1 failed', false],
  ['one is skipped', [tally(browser({ expected: 1, skipped: 1 }), true)], '1 passed, 0 failed, 1 skipped', true],
  ['no test runs', [tally(unit(0, 0), true)], '0 passed, 0 failed', false],
])('the closing line when %s', (_, tallies, line, ok) => {
  expect(summary(tallies)).toEqual({ line, ok });
});
