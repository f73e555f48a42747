// What the panel says.

import type { ModelVerdict, Picture } from '../protocol';
import type { Advice } from '../tool/advice';
import { toneOf } from '../verdicts';
import { html } from './html';
import type { Html } from './html';
import { imageAddress } from './images';
import type { Theme } from './images';

export function noticeHtml(text: string): Html {
  return html`<p class="faint">${text}</p>`;
}

export function adviceHtml({ problem, detail, remedy, commands }: Advice): Html {
  return html`
    <h1>${problem}</h1>
    ${detail && html`<p class="faint lines">${detail}</p>`}
    <p>${remedy}</p>
    ${commands.length > 0 ? html`<pre>${commands.join('\n')}</pre>` : undefined}
    <p>Then run <b>Gqa: Restart Language Server</b> from the Command Palette.</p>`;
}

export function pictureHtml(picture: Picture, theme: Theme): Html {
  const { title, kind, verdict, message, models, svg, counterexampleSvg, notDrawn } = picture;
  const figure = (source: string, label: string) => html`<figure><img src="${imageAddress(source, theme)}" alt="${label}"></figure>`;
  return html`
    <header>
      <h1>${title}</h1>
      ${verdict === 'none' ? undefined : badge(verdict)}
    </header>
    ${svg && figure(svg, `The ${kind} ${title}`)}
    ${notDrawn && noticeHtml(`Not drawn: ${notDrawn}`)}
    ${modelTable(models, kind)}
    ${counterexampleSvg && html`<h2>Counterexample</h2>${figure(counterexampleSvg, `A counterexample to ${title}`)}`}
    <pre>${message}</pre>
    ${modelDetails(models, message)}`;
}

function badge(verdict: string): Html {
  return html`<span class="verdict ${toneOf(verdict)}">${verdict}</span>`;
}

function modelTable(models: readonly ModelVerdict[], kind: string): Html | undefined {
  if (models.length === 0) return undefined;
  const cell = ({ verdict }: ModelVerdict) =>
    verdict === 'undefined' ? html`<td class="faint" title="This model does not interpret it.">–</td>` : html`<td>${badge(verdict)}</td>`;

  // A step can be true and still not follow from its reason.
  const isArgued = kind === 'step' || kind === 'derivation';
  return html`
    ${isArgued ? html`<h2>Whether it is true, whatever its reason</h2>` : undefined}
    <table>
      <tr>${models.map(({ model }) => html`<th scope="col">${model}</th>`)}</tr>
      <tr>${models.map(cell)}</tr>
    </table>`;
}

/** What the message leaves out, with the models that say the same thing together. */
function modelDetails(models: readonly ModelVerdict[], message: string): Html | undefined {
  const unindented = (text: string) => text.replace(/^ +/gm, '');
  const said = unindented(message);
  const modelsByDetail = new Map<string, string[]>();
  for (const { model, detail } of models) {
    if (!detail || said.includes(unindented(detail))) continue;
    modelsByDetail.set(detail, [...(modelsByDetail.get(detail) ?? []), model]);
  }
  if (modelsByDetail.size === 0) return undefined;
  const entries = [...modelsByDetail].map(([detail, names]) => html`<dt>${names.join(', ')}</dt><dd><pre>${detail}</pre></dd>`);
  return html`<details><summary>By model</summary><dl>${entries}</dl></details>`;
}
