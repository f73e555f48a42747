// The tokens that theories and programs share, as Lexer.cs reads them. The patterns are Oniguruma's.

export interface Rule {
  readonly name?: string;
  readonly match?: string;
  readonly captures?: Captures;
  readonly begin?: string;
  readonly beginCaptures?: Captures;
  readonly end?: string;
  readonly endCaptures?: Captures;
  readonly patterns?: readonly Rule[];
  readonly include?: string;
}

type Captures = Readonly<Record<number, { readonly name: string }>>;

export interface Grammar {
  readonly scopeName: string;
  readonly patterns: readonly Rule[];
  readonly repository?: Readonly<Record<string, Rule>>;
}

export const nameCharacter = String.raw`[\p{L}\p{Mn}\p{Mc}_0-9₀-₉.']`;
export const name = String.raw`[\p{L}_]${nameCharacter}*`;
export const number = String.raw`(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+\-−]?[0-9]+)?|[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+`;
export const minus = String.raw`[\-−‐‑‒–]`;

const blanks = String.raw`\s\x{FEFF}\x{200B}\x{2060}\x{1A}`;

/** Matches, and takes nothing, before the next token. */
export const beforeToken = `(?=[^${blanks}#])`;

/** Any one of the words, whole. */
export function word(...words: string[]): string {
  return `(?:${words.join('|')})(?!${nameCharacter})`;
}

export const comment: Rule = { name: 'comment.line.number-sign', match: String.raw`#[^\n\x{85}\x{2028}\x{2029}]*` };

/** A keyword and, if it comes next, what the keyword introduces. Line breaks and comments may stand between them. */
export function introducing(keyword: string, keywordScope: string, next: string, nextScope: string): Rule {
  return {
    begin: keyword,
    beginCaptures: { 0: { name: keywordScope } },
    end: `(${next})|${beforeToken}`,
    endCaptures: { 1: { name: nextScope } },
    patterns: [comment],
  };
}

/** What no earlier rule has taken. */
export const symbols: readonly Rule[] = [
  { name: 'keyword.operator.arrow', match: `${minus}>|[→⟶]` },
  { name: 'keyword.operator.comparison', match: String.raw`=:=|=\x{338}|[=!<>]=|~>|[=<>≠≤≥⩽⩾≦≧]` },
  { name: 'keyword.operator.sequence', match: String.raw`[;⨾⨟\x{37E}]` },
  { name: 'keyword.operator.arithmetic', match: `${minus}|[+*/^√⊗×∗·⋅÷∕⁄]` },
  { name: 'punctuation.separator', match: '[,:]' },
  { name: 'punctuation.bracket', match: String.raw`[()\[\]]` },
  { name: 'invalid.illegal', match: `[^${blanks}]` },
];
