import { html } from './html';

export interface PageSources {
  /** The origin of the extension's own files. */
  readonly origin: string;
  readonly styleSheet: string;
  readonly script: string;
  readonly nonce: string;
}

/** What the extension tells the page: new content, or that the content is about to be replaced. */
export type PageMessage = { readonly kind: 'show'; readonly markup: string } | { readonly kind: 'stale' };

/** The empty page. It is loaded once and then filled by messages, so that typing does not make it flash. */
export function page({ origin, styleSheet, script, nonce }: PageSources): string {
  const policy = `default-src 'none'; img-src data:; style-src ${origin}; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'`;
  return html`<!DOCTYPE html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="${policy}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="stylesheet" href="${styleSheet}">
        <title>Gqa</title>
      </head>
      <body><main></main><script nonce="${nonce}" src="${script}"></script></body>
    </html>`.markup;
}
