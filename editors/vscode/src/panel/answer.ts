import { CancellationTokenSource, ColorThemeKind, window } from 'vscode';
import type { TextEditor } from 'vscode';
import { LSPErrorCodes, ResponseError } from 'vscode-languageclient/node';
import type { Server } from '../server';
import { adviceHtml, noticeHtml, pictureHtml } from './content';
import type { Html } from './html';
import type { Theme } from './images';

const themes: Record<ColorThemeKind, Theme> = {
  [ColorThemeKind.Light]: 'light',
  [ColorThemeKind.Dark]: 'dark',
  [ColorThemeKind.HighContrastLight]: 'contrastLight',
  [ColorThemeKind.HighContrast]: 'contrastDark',
};

/** What the panel should show at an editor's caret. Nothing if an edit has overtaken the request: `gqa/checked` will prompt another. */
export async function answerAt(editor: TextEditor | undefined, server: Server, signal: AbortSignal): Promise<Html | undefined> {
  if (server.state.kind === 'absent') return adviceHtml(server.state.advice);
  if (server.state.kind === 'starting') return noticeHtml('Starting gqa…');
  if (editor === undefined) return noticeHtml('Open a .gqa, .chyp or .gpl file.');

  const cancellation = new CancellationTokenSource();
  signal.addEventListener('abort', () => { cancellation.cancel(); });
  try {
    const picture = await server.picture(editor.document, editor.selection.active, cancellation.token);
    if (picture === null) return nothingToDraw(editor.document.languageId);
    return picture.version === editor.document.version ? pictureHtml(picture, themes[window.activeColorTheme.kind]) : undefined;
  } catch (error) {
    const isOvertaken = error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified;
    return isOvertaken ? undefined : noticeHtml(`Not drawn: ${error instanceof Error ? error.message : String(error)}`);
  } finally {
    cancellation.dispose();
  }
}

function nothingToDraw(language: string): Html {
  if (language === 'gpl') return noticeHtml('The program is drawn once it has no mistakes.');
  return noticeHtml('Put the caret in a law, a step or a diagram that has no mistakes, and it is drawn here.');
}
