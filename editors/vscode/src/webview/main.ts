// Runs inside the panel.

import type { PageMessage } from '../panel/page';

declare function acquireVsCodeApi(): { postMessage(message: 'ready'): void };

let shown = '';

function show(main: HTMLElement, markup: string): void {
  if (markup === shown) return;
  const wasUnfolded = main.querySelector('details')?.open ?? false;
  main.innerHTML = shown = markup;
  main.querySelector('details')?.toggleAttribute('open', wasUnfolded);
}

window.addEventListener('message', ({ data, origin }: MessageEvent<PageMessage>) => {
  const main = document.querySelector('main');
  if (main === null || origin !== window.origin) return;
  main.classList.toggle('stale', data.kind === 'stale');
  if (data.kind === 'show') show(main, data.markup);
});

acquireVsCodeApi().postMessage('ready');
