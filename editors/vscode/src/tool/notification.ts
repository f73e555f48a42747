import { commands, env, window } from 'vscode';
import { inOneParagraph } from './advice';
import type { Advice } from './advice';

/** Shows the advice, with a button for each thing that it asks for. */
export async function notify(advice: Advice): Promise<void> {
  const copy = { title: 'Copy Commands', run: () => env.clipboard.writeText(advice.commands.join('\n')) };
  const setPath = { title: 'Set Path', run: () => commands.executeCommand('workbench.action.openSettings', 'gqa.path') };
  const retry = { title: 'Try Again', run: () => commands.executeCommand('gqa.restart') };
  const buttons = advice.commands.length > 0 ? [copy, setPath, retry] : [setPath, retry];
  const chosen = await window.showWarningMessage(inOneParagraph(advice), ...buttons);
  await chosen?.run();
}
