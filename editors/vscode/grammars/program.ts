// Gaussian programs, after ProgramParser.cs.

import { comment, introducing, name, number, symbols, word } from './tokens';
import type { Grammar } from './tokens';

const freeName = `(?!${word('let', 'in', 'fst', 'snd')})${name}`;

export const program: Grammar = {
  scopeName: 'source.gpl',
  patterns: [
    comment,
    introducing(word('let'), 'storage.type', freeName, 'variable.other.definition'),
    { name: 'keyword.control', match: word('in') },
    { name: 'support.function.projection', match: word('fst', 'snd') },
    { name: 'storage.type', match: String.raw`input(?=\s+${freeName})` },
    { name: 'support.function', match: String.raw`(?:normal|gaussian|uniform|sqrt|cos|sin|atan2)(?=\s*\()` },
    { name: 'constant.language', match: word('pi', 'π') },
    { name: 'variable.other', match: name },
    { name: 'constant.numeric', match: number },
    { name: 'keyword.control.condition', match: '=:=' },
    ...symbols,
  ],
};
