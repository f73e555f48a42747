// Theory files, after TheoryParser.cs. Most of their words may be names too, and are keywords only where a term has just ended.

import { beforeToken, comment, introducing, minus, name, nameCharacter, number, symbols, word } from './tokens';
import type { Grammar, Rule } from './tokens';

const reserved = word('let', 'rule', 'gen', 'def', 'rewrite', 'import', 'theorem');
const freeName = `(?!${reserved})${name}`;
const model = word('gauss', 'gaussex', 'quadrel', 'affrel');
const diagramClass = word('linear', 'affine', 'causal', 'extended', 'orthogonal', 'invertible', 'covariance');
const builtInDiagram = word('(?:co)?(?:copy|discard|add|zero|one|scalar|normal)', 'id0?', 'sw', 'cup', 'cap');

const tactic = String.raw`${word('refl')}|(?:affine|simp|rule)(?=\s*\()`;

// The paper's labels, such as r-inv, are no names.
const citedRule = `(?!${reserved})${minus}?(?:${nameCharacter}|[•∘])(?:${nameCharacter}|[•∘]|${minus})*`;

const statements: Rule[] = [
  introducing(word('let', 'gen', 'def'), 'storage.type', freeName, 'entity.name.function'),
  introducing(word('rule', 'rewrite', 'theorem'), 'storage.type', freeName, 'entity.name.type.rule'),
  { name: 'keyword.control.import', match: word('import') },
];

const parameterSorts: Rule[] = [
  String.raw`(:)\s*(${word('real', 'angle', 'nat')})(?=\s*[,)])`,
  String.raw`(:)\s*(${diagramClass})(?=\s*[\p{L}_0-9(][^=:#]*(?:${minus}>|[→⟶]))`,
].map(match => ({ match, captures: { 1: { name: 'punctuation.separator' }, 2: { name: 'support.type' } } }));

// Each of these ends in a name, so that another may follow.
const clauses: Rule[] = [
  {
    begin: word('by'),
    beginCaptures: { 0: { name: 'keyword.control' } },
    end: `(${tactic})|(${citedRule})|${beforeToken}`,
    endCaptures: { 1: { name: 'support.function.tactic' }, 2: { name: 'entity.name.type.rule' } },
    patterns: [comment],
  },
  introducing(word('in'), 'keyword.control', String.raw`${model}(?:\s*,\s*${model})*`, 'support.type.model'),
  introducing(word('as'), 'keyword.control', freeName, 'entity.name.namespace'),
  introducing(word('show'), 'keyword.control', freeName, 'variable.other'),
];

/** A token that can end a term, and the keywords after it. */
function endingTerm(token: string, scope: string): Rule {
  return {
    begin: token,
    beginCaptures: { 0: { name: scope } },
    end: `(${word('where', 'or')})|${beforeToken}(?!${word('by', 'in', 'as', 'show')})`,
    endCaptures: { 1: { name: 'keyword.control' } },
    patterns: [comment, { include: '#clauses' }],
  };
}

export const theory: Grammar = {
  scopeName: 'source.gqa',
  patterns: [
    comment,
    ...statements,
    ...parameterSorts,
    endingTerm(builtInDiagram, 'support.function.generator'),
    endingTerm(word('pi', 'π'), 'constant.language'),
    endingTerm(String.raw`${name}(?=\()`, 'entity.name.function.call'),
    endingTerm(`${name}|[•∘]`, 'variable.other'),
    endingTerm(number, 'constant.numeric'),
    endingTerm('["“”][^"“”\\n]*["“”]', 'string.quoted.double'),
    endingTerm(String.raw`[)\]]`, 'punctuation.bracket'),
    ...symbols,
  ],
  repository: { clauses: { patterns: clauses } },
};
