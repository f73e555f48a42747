import { commands, workspace } from 'vscode';
import type { Disposable, ExtensionContext } from 'vscode';
import { Caret } from './caret';
import { Panel } from './panel/panel';
import { Server } from './server';
import { showStatus } from './status/item';
import { notify } from './tool/notification';

let running: Server | undefined;

export function activate(context: ExtensionContext): void {
  const server = new Server();
  const caret = new Caret();
  const panel = new Panel(context.extensionUri, server, caret);
  context.subscriptions.push(
    caret,
    panel,
    showStatus(server, caret),
    openWithFirstFile(panel, caret),
    commands.registerCommand('gqa.showPanel', () => { panel.show(); }),
    commands.registerCommand('gqa.restart', () => server.restart()),
    server.onState(state => {
      if (state.kind === 'absent') void notify(state.advice);
    }),
    workspace.onDidChangeConfiguration(change => {
      if (change.affectsConfiguration('gqa.path')) void server.restart();
    }),
  );
  running = server;
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

/** Once only, so that a panel which the user has closed stays closed. */
function openWithFirstFile(panel: Panel, caret: Caret): Disposable {
  const waiting = caret.onMoved(openIfDue);
  function openIfDue(): void {
    if (caret.editor === undefined) return;
    waiting.dispose();
    if (workspace.getConfiguration('gqa').get<boolean>('openPanel')) panel.show();
  }

  openIfDue();
  return waiting;
}
