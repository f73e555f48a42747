/** Asks a question again and again as its subject changes, one request at a time, and passes on no answer that is out of date. */
export class Follower<Answer> {
  private timer: NodeJS.Timeout | undefined;
  private asking: AbortController | undefined;
  private isDue = false;

  /** `ask` must not fail. The pause, in milliseconds, gathers a burst of changes into one request. */
  constructor(
    private readonly ask: (signal: AbortSignal) => Promise<Answer>,
    private readonly show: (answer: Answer) => void,
    private readonly pause: number,
  ) {}

  /** The question has changed, so the answer that is on its way is worthless. */
  restart(): void {
    this.abandon();
    this.refresh();
  }

  /** The answer may have changed. One that is on its way is still shown, or a long check would keep the panel empty. */
  refresh(): void {
    this.isDue = true;
    if (this.asking === undefined) this.timer ??= setTimeout(() => void this.run(), this.pause);
  }

  dispose(): void {
    this.abandon();
    clearTimeout(this.timer);
  }

  private abandon(): void {
    this.asking?.abort();
    this.asking = undefined;
  }

  private async run(): Promise<void> {
    const asking = new AbortController();
    this.asking = asking;
    this.timer = undefined;
    this.isDue = false;
    const answer = await this.ask(asking.signal);
    if (!asking.signal.aborted) this.finish(answer);
  }

  private finish(answer: Answer): void {
    this.asking = undefined;
    this.show(answer);
    if (this.isDue) this.refresh();
  }
}
