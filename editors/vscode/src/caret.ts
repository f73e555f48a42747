import { Disposable, EventEmitter, window, workspace } from 'vscode';
import type { TextDocument, TextEditor } from 'vscode';
import { languages, schemes } from './protocol';

/** Follows the editor of a theory or program in which the user last worked, for as long as it is in view. */
export class Caret implements Disposable {
  private readonly moved = new EventEmitter<void>();
  private readonly listeners = Disposable.from(
    window.onDidChangeActiveTextEditor(() => { this.choose(); }),
    window.onDidChangeVisibleTextEditors(() => { this.choose(); }),

    // A document opens anew when its language is changed.
    workspace.onDidOpenTextDocument(() => { this.choose(); }),
    window.onDidChangeTextEditorSelection(({ textEditor }) => {
      if (textEditor === this.editor) this.moved.fire();
    }),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document === this.editor?.document && contentChanges.length > 0) this.moved.fire();
    }),
  );

  editor: TextEditor | undefined;

  /** The caret is elsewhere, or the text around it has changed. */
  readonly onMoved = this.moved.event;

  constructor() {
    this.choose();
  }

  dispose(): void {
    this.listeners.dispose();
    this.moved.dispose();
  }

  private choose(): void {
    const inView = window.visibleTextEditors.filter(editor => isServed(editor.document));
    const chosen = [window.activeTextEditor, this.editor, ...inView].find(editor => editor !== undefined && inView.includes(editor));
    if (chosen === this.editor) return;
    this.editor = chosen;
    this.moved.fire();
  }
}

function isServed(document: TextDocument): boolean {
  return languages.includes(document.languageId) && schemes.includes(document.uri.scheme);
}
