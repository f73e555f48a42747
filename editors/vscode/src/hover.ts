import { Hover, MarkdownString } from 'vscode';
import type { CancellationToken, Position, TextDocument } from 'vscode';
import { HoverRequest, MarkupContent } from 'vscode-languageclient/node';
import type { LanguageClient } from 'vscode-languageclient/node';
import { fenced } from './fence';

/** The server's hover in a fixed-width font. The library would set each of its lines as a paragraph of prose. */
export async function hoverAt(client: LanguageClient, document: TextDocument, place: Position, token: CancellationToken) {
  try {
    const question = client.code2ProtocolConverter.asTextDocumentPositionParams(document, place);
    const hover = await client.sendRequest(HoverRequest.type, question, token);
    if (hover === null || !MarkupContent.is(hover.contents)) return null;
    return new Hover(new MarkdownString(fenced(hover.contents.value)), client.protocol2CodeConverter.asRange(hover.range));
  } catch (error) {
    return client.handleFailedRequest(HoverRequest.type, token, error, null);
  }
}
