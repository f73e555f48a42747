/** How a verdict should strike the reader. */
export type Tone = 'good' | 'fair' | 'open' | 'bad' | 'plain';

// From the worst news to the best.
const tones = new Map<string, Tone>([
  ['refuted', 'bad'],
  ['invalid', 'bad'],
  ['infeasible', 'bad'],
  ['undecided', 'open'],
  ['assumed', 'plain'],
  ['tested', 'fair'],
  ['proved', 'good'],
  ['valid', 'good'],
  ['feasible', 'good'],
]);
const order = [...tones.keys()];

/** A word from a newer server is not taken for a pass. */
export function toneOf(verdict: string): Tone {
  return tones.get(verdict) ?? 'plain';
}

export function worstFirst(left: string, right: string): number {
  return order.indexOf(left) - order.indexOf(right);
}
