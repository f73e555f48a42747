import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { program } from '../grammars/program';
import { theory } from '../grammars/theory';
import type { Grammar } from '../grammars/tokens';
import { inRepository } from './repository';
import { tokenize } from './tokenizer';

/** Exactly the tokens between « and » have the scope. */
function marks(grammar: Grammar, scope: RegExp, title: string, marked: string): void {
  test(`${grammar.scopeName}: ${title}`, async () => {
    const tokens = await tokenize(grammar, marked.replace(/[«»]/g, ''));
    const shown = tokens.map(token => (scope.test(token.scope) ? `«${token.text}»` : token.text)).join('');
    assert.equal(shown.replace(/\s/g, ''), marked.replace(/\s/g, ''));
  });
}

const keyword = /^(keyword\.control|storage)/;
marks(theory, keyword, 'statements', '«let» a = id «gen» f : 1 -> 1 «def» g = f «show» g «import» m «as» M «show» a');
marks(theory, keyword, 'clauses', '«rule» r(k) : scalar(k) = id «where» k = 1 «or» (k) = 1 «in» gauss «where» k > 0');
marks(theory, keyword, 'clauses on their own lines', '«rule» r : a = b # why\n\n  «where»\n a = b\n  «in» gauss');
marks(theory, keyword, 'keywords as names', '«let» by = where ; show * or «rule» in(as) : by = in «where» or = by «or» in = as');
marks(theory, keyword, 'a keyword as a name at the start of a line', '«let» a = id ;\n  by ;\n  where');
marks(theory, keyword, 'names that hold keywords', "«let» letter = rule' ; A.let ; input ; def₁ ; élet");
marks(theory, keyword, 'reasons', '«rewrite» p : a = b «by» rule(r) = c «by» by = d «by» -r(2) «rule» s : a = a');
marks(theory, keyword, 'half-typed statements', '«rule» a : (copy ;\n«let»\n«rewrite» b : a = a «by»\n«rule» c : a = a «in»\n«let» d');
marks(theory, /^entity\.name\.type/, 'rules', 'rule «r» : a = b rewrite\n«p» : a = b by «-r» = c by «r-inv» = d by «•-as» = e by refl');
marks(theory, /tactic/, 'tactics', 'rewrite p : simp = b by «simp»(r) = c by «affine»() = d by «refl» = e by simp = f by reflect');
marks(theory, /^support\.type/, 'sorts', 'rule r(a : «angle», f : «linear» m -> n, g : linear -> n, nat) : affine(2) = angle');
marks(theory, /^support\.type/, 'models', 'rule r : gauss = affrel in «gauss, gaussex»');
marks(theory, /generator/, 'generators', 'let a = «cocopy» ; «scalar»(2) * «id0» ; copyist ; M.copy ; «sw»[1, 0]');
marks(theory, /numeric/, 'numbers', 'let a = «3» + «0.1» - «.5» * «1e-40» / x1«²» + x₁«⁻¹»');
marks(theory, /^comment/, 'comments', 'let a = id «# "rule» \nlet b = id «# c»\u2028let d = id');
marks(theory, /^string/, 'a string ends with its line', 'gen f : 1 -> 1 «"ffcc00"» "ff\ngen g : 1 -> 1 «"#00"»');
marks(theory, /^invalid/, 'symbols', 'rule r : a ⊗ b ⨾ scalar(−√2 · π) ≤ f«†» «⊕» «?» where k ≠ 0');
marks(program, keyword, 'keywords', '«input» a, b; «let» inner = a «in» inner «=:=» b; fst (a, b)');
marks(program, keyword, 'input as a name', '«let» input = 1 «in» «let» x = input «in» input');
marks(program, /^support/, 'built-in functions', 'let normal = «normal»() in «snd» (normal, «uniform»())');
marks(program, /^invalid/, 'symbols', 'let x = √2 × k² in x «@» 1');

for (const folder of ['examples', 'tests/Gqa.Tests/Cases']) {
  const files = readdirSync(inRepository(folder)).filter(file => /\.(gqa|chyp|gpl)$/.test(file));
  test(`${folder} has files to highlight`, () => { assert.notEqual(files.length, 0); });
  for (const file of files) {
    test(`${folder}/${file} is highlighted to its end`, async () => {
      const text = readFileSync(inRepository(folder, file), 'utf8');
      const grammar = file.endsWith('.gpl') ? program : theory;
      const tokens = await tokenize(grammar, `${text}\nlet`);
      assert.deepEqual(tokens.filter(({ scope }) => scope.startsWith('invalid') || scope === grammar.scopeName), []);
      assert.deepEqual(tokens.at(-1), { text: 'let', scope: 'storage.type' });
    });
  }
}
