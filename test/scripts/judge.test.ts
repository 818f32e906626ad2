import { expect, test } from 'vitest';
import { judge } from '../../scripts/check-targets/judge.ts';

const targets = { 'a.right': { min: 0.9 }, 'a.wrong': { max: 0.1 } };
const HOLDS = 'a.right   0.950  >= 0.9\na.wrong   0.050  <= 0.1\na.ms   3.000  \nall targets hold\n';
const SHORT = 'a.right   0.850  >= 0.9  SHORT\na.wrong   0.150  <= 0.1  SHORT\nshort: a.right 0.85, a.wrong 0.15\n';

test.each([
  ['all hold', HOLDS, {}, []],
  ['a listed target holds after all', HOLDS, { 'a.right': 0.8 }, []],
  ['the shortfalls are listed', SHORT, { 'a.right': 0.85, 'a.wrong': 0.2 }, []],
  ['a shortfall is not listed', SHORT, { 'a.right': 0.8 }, [/a.wrong no longer holds/]],
  [
    'listed shortfalls get worse',
    SHORT,
    { 'a.right': 0.86, 'a.wrong': 0.14 },
    [/a.right got worse/, /a.wrong got worse/],
  ],
  [
    'a listed figure is no number',
    SHORT.replace('0.850', 'NaN'),
    { 'a.right': 0, 'a.wrong': 1 },
    [/a.right got worse/],
  ],
  ['the scorer crashes', 'a.right   0.950  >= 0.9\n', {}, [/did not finish/, /a.wrong was not measured/]],
  ['the list has a misspelt name', HOLDS, { 'a.rihgt': 0.8 }, [/a.rihgt is not a target/]],
])('the faults when %s', (_, output, known, faults) => {
  expect(judge({ scorer: output }, targets, known).faults).toEqual(faults.map((fault) => expect.stringMatching(fault)));
});
