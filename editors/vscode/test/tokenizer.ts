import { readFileSync } from 'node:fs';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';
import type { Grammar } from '../grammars/tokens';

export interface Token {
  readonly text: string;

  /** The innermost scope. */
  readonly scope: string;
}

const engine = loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));

/** The tokens that VS Code's own engine finds, without the blanks. */
export async function tokenize(grammar: Grammar, text: string): Promise<Token[]> {
  const registry = new Registry({
    onigLib: engine.then(() => ({ createOnigScanner, createOnigString })),
    loadGrammar: () => Promise.resolve(parseRawGrammar(JSON.stringify(grammar), 'grammar.json')),
  });
  const loaded = await registry.loadGrammar(grammar.scopeName);
  if (loaded === null) throw new Error(`${grammar.scopeName} does not load.`);

  let state = INITIAL;
  const found: Token[] = [];
  for (const line of text.split(/\r\n?|\n/)) {
    const { tokens, ruleStack } = loaded.tokenizeLine(line, state);
    state = ruleStack;
    found.push(...tokens.map(token => ({ text: line.slice(token.startIndex, token.endIndex).trim(), scope: token.scopes.at(-1) ?? '' })));
  }
  registry.dispose();
  return found.filter(token => token.text !== '');
}
