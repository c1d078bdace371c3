import type { Reply } from "../check-worker.js";
import { siteRoot } from "../element.js";

const noWorker = "The checker could not start. It has to be served over HTTP, not opened as a file.";
const typingPauseMilliseconds = 250;

/** Runs jobs off the main thread. Only the newest is answered, so a reply always fits the text on the page. */
export class Runner<Job, Result> {
  private worker: Worker | undefined;
  private isBusy = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onReply: (reply: Reply<Result>) => void) {}

  run(job: Job): void {
    this.cancel();
    try {
      this.worker ??= this.start();
      this.worker.postMessage(job);
      this.isBusy = true;
    } catch {
      this.onReply({ refusal: noWorker });
    }
  }

  /** Drops the job at hand, and calls back once the typing has paused. */
  afterPause(callback: () => void): void {
    this.cancel();
    this.timer = setTimeout(callback, typingPauseMilliseconds);
  }

  private cancel(): void {
    clearTimeout(this.timer);
    if (this.isBusy) {
      this.worker?.terminate();
      this.worker = undefined;
      this.isBusy = false;
    }
  }

  private start(): Worker {
    const worker = new Worker(new URL("assets/check-worker.js", siteRoot()));
    worker.addEventListener("message", ({ data }: MessageEvent<Reply<Result>>) => {
      this.isBusy = false;
      this.onReply(data);
    });
    worker.addEventListener("error", () => {
      this.cancel();
      this.onReply({ refusal: noWorker });
    });
    return worker;
  }
}
