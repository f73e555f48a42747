import { randomUUID } from 'node:crypto';
import { Disposable, Uri, ViewColumn, window } from 'vscode';
import type { WebviewPanel } from 'vscode';
import type { Caret } from '../caret';
import type { Server } from '../server';
import { answerAt } from './answer';
import { Follower } from './follower';
import type { Html } from './html';
import { page } from './page';
import type { PageMessage } from './page';

const pauseInMilliseconds = 30;

/** The panel beside the text, which draws what is under the caret. */
export class Panel implements Disposable {
  private view: WebviewPanel | undefined;

  constructor(private readonly root: Uri, private readonly server: Server, private readonly caret: Caret) {}

  show(): void {
    this.view ??= this.open();

    // Its own column may be that of the text, which it would then cover.
    if (!this.view.visible) this.view.reveal(ViewColumn.Beside, true);
  }

  dispose(): void {
    this.view?.dispose();
  }

  private open(): WebviewPanel {
    const [media, dist] = [Uri.joinPath(this.root, 'media'), Uri.joinPath(this.root, 'dist')];
    const place = { viewColumn: ViewColumn.Beside, preserveFocus: true };
    const view = window.createWebviewPanel('gqa.panel', 'Gqa', place, { enableScripts: true, localResourceRoots: [media, dist] });
    const following = this.follow(view);
    view.onDidDispose(() => {
      following.dispose();
      this.view = undefined;
    });
    view.webview.html = page({
      origin: view.webview.cspSource,
      styleSheet: view.webview.asWebviewUri(Uri.joinPath(media, 'panel.css')).toString(),
      script: view.webview.asWebviewUri(Uri.joinPath(dist, 'webview.js')).toString(),
      nonce: randomUUID(),
    });
    return view;
  }

  private follow(view: WebviewPanel): Disposable {
    const post = (message: PageMessage) => void view.webview.postMessage(message);
    const follower = new Follower<Html | undefined>(
      async signal => (view.visible ? answerAt(this.caret.editor, this.server, signal) : undefined),
      content => { if (content) post({ kind: 'show', markup: content.markup }); },
      pauseInMilliseconds,
    );
    const restart = () => {
      post({ kind: 'stale' });
      follower.restart();
    };
    return Disposable.from(
      follower,

      // The page loads again, and says so, each time that it comes back into view.
      view.webview.onDidReceiveMessage(restart),
      view.onDidChangeViewState(restart),
      window.onDidChangeActiveColorTheme(restart),
      this.caret.onMoved(restart),
      this.server.onState(restart),
      this.server.onChecked(({ uri }) => {
        if (Uri.parse(uri).toString() === this.caret.editor?.document.uri.toString()) follower.refresh();
      }),
    );
  }
}
