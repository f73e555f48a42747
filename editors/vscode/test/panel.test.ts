import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { adviceHtml, noticeHtml, pictureHtml } from '../src/panel/content';
import { imageAddress } from '../src/panel/images';
import { page } from '../src/panel/page';
import type { Picture } from '../src/protocol';
import { inRepository } from './repository';

const svg = '<svg xmlns="http://www.w3.org/2000/svg" class="gqa"><text class="ink">φ ≠ 1</text></svg>\n';
const proved: Picture = { title: 'flip', kind: 'law', verdict: 'proved', message: 'It holds.', models: [], svg };
const markupOf = (changes: Partial<Picture>) => pictureHtml({ ...proved, ...changes }, 'light').markup;
const decoded = (address: string) => Buffer.from(address.replace('data:image/svg+xml;base64,', ''), 'base64').toString();

test('a refuted law shows its counterexample, and a proved one has none', () => {
  const refuted = markupOf({ verdict: 'refuted', counterexampleSvg: svg });
  assert.match(refuted, /class="verdict bad">refuted<.*<img .*Counterexample.*<img /s);
  assert.match(markupOf({}), /class="verdict good">proved</);
  assert.doesNotMatch(markupOf({}), /Counterexample/);
});

for (const verdict of ['tested', 'assumed', 'undecided', 'pending', 'invalid', 'constructor']) {
  test(`'${verdict}' does not look like a proof`, () => { assert.doesNotMatch(markupOf({ verdict }), /verdict good/); });
}

test('a term has no verdict', () => { assert.doesNotMatch(markupOf({ kind: 'term', verdict: 'none' }), /verdict/); });

test('what is too large to draw keeps its verdict', () => {
  const markup = markupOf({ svg: undefined, notDrawn: 'too wide' });
  assert.match(markup, /proved.*Not drawn: too wide/s);
  assert.doesNotMatch(markup, /<img|undefined/);
});

test("the models' verdicts on a step are set apart from the step's own", () => {
  const models = [{ model: 'gauss', verdict: 'proved' }];
  assert.match(markupOf({ kind: 'step', verdict: 'invalid', models }), /invalid.*whatever its reason.*proved/s);
  assert.doesNotMatch(markupOf({ models }), /whatever its reason/);
});

test('each detail is said once', () => {
  const models = [
    { model: 'gauss', verdict: 'undefined', detail: 'No cocopy.' },
    { model: 'gaussex', verdict: 'undefined', detail: 'No cocopy.' },
    { model: 'quadrel', verdict: 'refuted', detail: 'k = 0\nleft 1' },
  ];
  const markup = markupOf({ models, message: 'Refuted:\n  k = 0\n  left 1' });
  assert.match(markup, /<dt>gauss, gaussex<\/dt>/);
  assert.deepEqual(markup.match(/No cocopy|k = 0/g), ['k = 0', 'No cocopy']);
});

test('text stays text in every place', () => {
  const text = `"'><marquee onstart=x>&lt;`;
  const models = [{ model: text, verdict: text, detail: `${text}!` }];
  const picture = { title: text, kind: text, verdict: text, message: text, models, svg: text, counterexampleSvg: text, notDrawn: text };
  const advice = { problem: text, detail: text, remedy: text, commands: [text] };
  for (const { markup } of [pictureHtml(picture, 'dark'), adviceHtml(advice), noticeHtml(text)]) {
    assert.doesNotMatch(markup, /<marquee|"'|&lt;/);
    assert.ok(markup.includes('&#34;&#39;&#62;&#60;marquee onstart=x&#62;&#38;lt;'));
  }
});

test("a picture takes the editor's theme, and keeps its text", () => {
  assert.match(decoded(imageAddress(svg, 'light')), /φ ≠ 1.*\.ink \{ fill: #000000; \}.*<\/style><\/svg>$/s);
  assert.match(decoded(imageAddress(svg, 'contrastDark')), /\.ink \{ fill: #ffffff; \}/);
});

test('the page may load nothing but its own script and style', () => {
  const markup = page({ origin: 'own:', styleSheet: 'own:a.css', script: 'own:a.js', nonce: 'N' }).replaceAll('&#39;', "'");
  assert.match(markup, /content="default-src 'none'; img-src data:; style-src own:; script-src 'nonce-N';/);
  assert.match(markup, /<script nonce="N" src="own:a.js">/);
});

test('the panel colours every part that the drawings let a page colour', () => {
  const theme = readFileSync(inRepository('src', 'Gqa.Semantics', 'Drawing', 'Writers', 'SvgTheme.cs'), 'utf8');
  const selectors = [...theme.matchAll(/^ *(\.gqa .*?) \{/gm)].map((rule) => rule[1] ?? '');
  const themed = decoded(imageAddress(svg, 'dark'));
  assert.ok(selectors.length > 0);
  assert.deepEqual(selectors.filter((selector) => !themed.includes(selector)), []);
});
