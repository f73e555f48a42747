import { homedir } from 'node:os';
import { EventEmitter, window, workspace } from 'vscode';
import type { CancellationToken, Position, TextDocument } from 'vscode';
import { CloseAction, ErrorAction, LanguageClient, RevealOutputChannelOn, State } from 'vscode-languageclient/node';
import { hoverAt } from './hover';
import { languages, schemes } from './protocol';
import type { Checked, Picture } from './protocol';
import { adviceOn } from './tool/advice';
import type { Advice } from './tool/advice';
import { findTool } from './tool/search';

export type ServerState =
  | { readonly kind: 'starting' }
  | { readonly kind: 'running' }
  | { readonly kind: 'absent'; readonly advice: Advice };

const crashesForgiven = 3;

/** The process `gqa lsp`, across its restarts. */
export class Server {
  private readonly log = window.createOutputChannel('Gqa', { log: true });
  private readonly stateChanged = new EventEmitter<ServerState>();
  private readonly checked = new EventEmitter<Checked>();
  private client: LanguageClient | undefined;
  private lastChange = Promise.resolve();

  state: ServerState = { kind: 'starting' };
  readonly onState = this.stateChanged.event;
  readonly onChecked = this.checked.event;

  /** Looks for the tool anew. Restarts take turns, so that two never leave two processes. */
  restart(): Promise<void> {
    this.lastChange = this.stop().then(() => this.start());
    return this.lastChange;
  }

  async stop(): Promise<void> {
    await this.lastChange;
    const client = this.client;
    this.client = undefined;
    try {
      if (client?.isRunning()) await client.dispose();
    } catch (error) {
      this.log.warn(`The server did not stop in good order: ${String(error)}`);
    }
  }

  async picture(document: TextDocument, caret: Position, cancellation: CancellationToken): Promise<Picture | null> {
    if (!this.client?.isRunning()) return null;
    const place = this.client.code2ProtocolConverter.asTextDocumentPositionParams(document, caret);
    return this.client.sendRequest<Picture | null>('gqa/picture', place, cancellation);
  }

  private async start(): Promise<void> {
    this.enter({ kind: 'starting' });
    const setting = workspace.getConfiguration('gqa').get<string | null>('path') ?? '';
    const tool = await findTool(setting, { platform: process.platform, home: homedir(), env: process.env });
    if (tool.kind !== 'found') {
      this.enter({ kind: 'absent', advice: adviceOn(tool) });
      return;
    }

    this.log.info(`Starting ${tool.path} lsp`);
    try {
      this.client = this.clientOf(tool.path);
      await this.client.start();
    } catch (error) {
      this.giveUp(tool.path, String(error));
    }
  }

  // The server itself asks the client to watch the files that can be imported.
  private clientOf(path: string): LanguageClient {
    let crashes = 0;
    const client: LanguageClient = new LanguageClient('gqa', 'Gqa', { command: path, args: ['lsp'] }, {
      documentSelector: languages.flatMap(language => schemes.map(scheme => ({ language, scheme }))),
      outputChannel: this.log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      middleware: { provideHover: (document, place, token) => hoverAt(client, document, place, token) },
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => {
          if (++crashes <= crashesForgiven) return { action: CloseAction.Restart, handled: true };
          this.giveUp(path, `It stopped ${crashes} times. The output channel 'Gqa' has its last words.`);
          return { action: CloseAction.DoNotRestart, handled: true };
        },
      },
    });
    client.onNotification('gqa/checked', (progress: Checked) => { this.checked.fire(progress); });
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) this.enter({ kind: 'running' });
      else if (this.state.kind === 'running') this.enter({ kind: 'starting' });
    });
    return client;
  }

  private giveUp(path: string, reason: string): void {
    if (this.state.kind !== 'absent') this.enter({ kind: 'absent', advice: adviceOn({ kind: 'broken', path, reason }) });
  }

  private enter(state: ServerState): void {
    this.state = state;
    this.stateChanged.fire(state);
  }
}
