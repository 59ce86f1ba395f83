import type { Answer, Opened, Request } from './messages';

/** The worker's script, which the build puts in. */
declare const WORKER_CODE: string;

const STOPPED = 'The browser stopped the work, or does not allow it. Open fewer files, or use a current browser.';

/** The worker, with one request at a time: the answers to an earlier one are dropped. */
export class Connection {
  private readonly address = URL.createObjectURL(new Blob([WORKER_CODE], { type: 'text/javascript' }));
  private worker?: Worker;
  /** The files that the worker has. */
  private opened?: Opened;
  private id = 0;
  private isBusy = false;

  constructor(private readonly receive: (answer: Answer) => void) {
    this.start();
  }

  ask(opened: Opened, request: Omit<Request, 'id' | 'opened'>): void {
    // Work on files that are no longer wanted may be long, and only its end stops it.
    if (opened !== this.opened) this.cancel();
    const worker = this.worker ?? this.start();
    worker.postMessage({ ...request, id: ++this.id, opened: opened === this.opened ? undefined : opened });
    this.opened = opened;
    this.isBusy = true;
  }

  cancel(): void {
    if (this.isBusy) this.stop();
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = this.opened = undefined;
    this.isBusy = false;
    this.id++;
  }

  private start(): Worker {
    const worker = new Worker(this.address);
    worker.addEventListener('message', ({ data }: MessageEvent<Answer & { id: number }>) => {
      if (data.id !== this.id) return;
      this.isBusy = data.type !== 'done';
      this.receive(data);
    });
    worker.addEventListener('error', () => {
      this.stop();
      this.receive({ type: 'done', problems: [STOPPED] });
    });
    return (this.worker = worker);
  }
}
