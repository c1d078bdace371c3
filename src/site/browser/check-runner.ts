import type { CheckReply, CheckRequest } from "./check-worker.js";
import { siteRoot } from "./element.js";

const noWorker = "The checker could not start. It has to be served over HTTP, not opened as a file.";

/** Runs checks off the main thread. Only the newest request is answered. */
export class CheckRunner {
  private worker: Worker | undefined;
  private isBusy = false;

  constructor(private readonly onReply: (reply: CheckReply) => void) {}

  run(request: CheckRequest): void {
    this.cancel();
    try {
      this.worker ??= this.start();
      this.worker.postMessage(request);
      this.isBusy = true;
    } catch {
      this.onReply({ refusal: noWorker });
    }
  }

  cancel(): void {
    if (this.isBusy) {
      this.worker?.terminate();
      this.worker = undefined;
      this.isBusy = false;
    }
  }

  private start(): Worker {
    const worker = new Worker(new URL("assets/check-worker.js", siteRoot()));
    worker.addEventListener("message", ({ data }: MessageEvent<CheckReply>) => {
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
