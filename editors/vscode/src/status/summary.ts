import type { Checked } from '../protocol';
import { toneOf, worstFirst } from '../verdicts';

export interface Summary {
  /** The id of one of VS Code's icons. */
  readonly icon: string;
  readonly text: string;
}

/** A document's verdicts in one line, the worst first. */
export function summaryOf({ errors, pending, verdicts }: Checked): Summary {
  const given = Object.entries(verdicts).filter(([, count]) => count > 0).sort(([left], [right]) => worstFirst(left, right));
  const parts = given.map(([verdict, count]) => `${count} ${verdict}`);
  if (errors > 0) parts.unshift(errors === 1 ? '1 mistake' : `${errors} mistakes`);
  if (pending > 0) parts.push(`${pending} to check`);
  return { icon: iconOf(errors, pending, given.map(([verdict]) => verdict)), text: parts.join(', ') || 'no laws' };
}

// The tick is kept for a file in which everything was checked, and passed.
function iconOf(errors: number, pending: number, verdicts: string[]): string {
  const tones = verdicts.map(toneOf);
  if (errors > 0 || tones.includes('bad')) return 'error';
  if (pending > 0) return 'sync~spin';
  if (tones.includes('open')) return 'warning';
  return tones.length === 0 || tones.includes('plain') ? 'circle-large-outline' : 'check';
}
