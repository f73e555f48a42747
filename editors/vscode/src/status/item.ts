import { Disposable, StatusBarAlignment, Uri, window, workspace } from 'vscode';
import type { TextDocument } from 'vscode';
import type { Caret } from '../caret';
import type { Checked } from '../protocol';
import type { Server } from '../server';
import { summaryOf } from './summary';
import type { Summary } from './summary';

/** Keeps the verdicts of the current document in the status bar. */
export function showStatus(server: Server, caret: Caret): Disposable {
  const latest = new Map<string, Checked>();
  const item = window.createStatusBarItem('gqa.verdicts', StatusBarAlignment.Left);
  item.name = 'Gqa Verdicts';

  function summarise(document: TextDocument): Summary {
    if (server.state.kind === 'absent') return { icon: 'warning', text: 'not running' };
    const checked = latest.get(document.uri.toString());
    return checked?.version === document.version ? summaryOf(checked) : { icon: 'sync~spin', text: 'checking' };
  }

  function update(): void {
    if (caret.editor === undefined) {
      item.hide();
      return;
    }

    const { icon, text } = summarise(caret.editor.document);
    const isAbsent = server.state.kind === 'absent';
    item.text = `$(${icon}) Gqa: ${text}`;
    item.tooltip = isAbsent ? 'Look for the gqa tool again' : 'Draw the law under the caret';
    item.command = isAbsent ? 'gqa.restart' : 'gqa.showPanel';
    item.show();
  }

  update();
  return Disposable.from(
    item,
    caret.onMoved(update),
    workspace.onDidCloseTextDocument(document => latest.delete(document.uri.toString())),
    server.onChecked(checked => {
      latest.set(Uri.parse(checked.uri).toString(), checked);
      update();
    }),
    server.onState(state => {
      if (state.kind !== 'running') latest.clear();
      update();
    }),
  );
}
