import { type Call, type IdKey, keyOf } from "./call.js";

const mostBytes = 8 * 2 ** 20;
const mostWithOneId = 100;

/** The requests that have no reply yet, by id. Past a bound on memory, the oldest are given up. */
export class WaitingCalls {
  /** Once true, a reply that matches nothing can be one to a call that was given up. */
  hasGivenUp = false;
  private readonly byId = new Map<IdKey, Call[]>();
  private bytes = 0;
  /** Most replies follow their request at once, so it goes into the map only if something else comes first. */
  private newest: Call | undefined;

  constructor(private readonly onGiveUp: (call: Call) => void) {}

  /** Oldest first. */
  withId(key: IdKey): readonly Call[] | undefined {
    if (this.newest && this.byId.size === 0 && keyOf(this.newest.id) === key) {
      return [this.newest];
    }
    this.storeNewest();
    return this.byId.get(key);
  }

  all(): Call[] {
    this.storeNewest();
    return [...this.byId.values()].flat();
  }

  /** It is called between messages, so that a batch of any length can wait whole. */
  trim(): void {
    this.storeNewest();
    if (this.bytes > mostBytes) {
      const calls = this.all();
      this.giveUp(calls.slice(0, Math.ceil(calls.length / 2)));
    }
  }

  add(call: Call): void {
    this.storeNewest();
    call.isWaiting = true;
    this.newest = call;
  }

  private storeNewest(): void {
    const call = this.newest;
    if (call === undefined) {
      return;
    }
    const key = keyOf(call.id);
    const others = this.byId.get(key);
    this.newest = undefined;
    this.bytes += call.size;
    if (others === undefined) {
      this.byId.set(key, [call]);
    } else if (others.push(call) > mostWithOneId) {
      this.giveUp(others.slice(0, 1));
    }
  }

  remove(call: Call): void {
    call.isWaiting = false;
    if (call === this.newest) {
      this.newest = undefined;
      return;
    }
    const key = keyOf(call.id);
    const calls = this.byId.get(key) ?? [];
    this.bytes -= call.size;
    if (calls.length > 1) {
      calls.splice(calls.indexOf(call), 1);
    } else {
      this.byId.delete(key);
    }
  }

  private giveUp(calls: readonly Call[]): void {
    this.hasGivenUp = true;
    for (const call of calls) {
      this.remove(call);
      this.onGiveUp(call);
    }
  }
}
