import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Checked } from '../src/protocol';
import { summaryOf } from '../src/status/summary';

const cases: [Partial<Checked>, string, string][] = [
  [{ verdicts: { proved: 3, tested: 1, refuted: 0 } }, 'check', '1 tested, 3 proved'],
  [{ verdicts: { proved: 3, refuted: 1 } }, 'error', '1 refuted, 3 proved'],
  [{ verdicts: { valid: 1, invalid: 1 } }, 'error', '1 invalid, 1 valid'],
  [{ verdicts: { infeasible: 1 } }, 'error', '1 infeasible'],
  [{ verdicts: { proved: 3, undecided: 1 } }, 'warning', '1 undecided, 3 proved'],
  [{ verdicts: { proved: 3, assumed: 1 } }, 'circle-large-outline', '1 assumed, 3 proved'],
  [{ verdicts: { proved: 3, novel: 1 } }, 'circle-large-outline', '1 novel, 3 proved'],
  [{ verdicts: { proved: 3 }, pending: 2 }, 'sync~spin', '3 proved, 2 to check'],
  [{ verdicts: { proved: 3 }, errors: 1 }, 'error', '1 mistake, 3 proved'],
  [{ errors: 2, pending: 1 }, 'error', '2 mistakes, 1 to check'],
  [{}, 'circle-large-outline', 'no laws'],
];

for (const [progress, icon, text] of cases) {
  test(`the status '${text}' has the icon ${icon}`, () => {
    assert.deepEqual(summaryOf({ uri: 'file:///a.gqa', errors: 0, pending: 0, verdicts: {}, ...progress }), { icon, text });
  });
}
