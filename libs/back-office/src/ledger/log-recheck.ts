import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '@rollbook/conventions';
import { ChainChecker, type EventStore, StoreChanged } from '@rollbook/event-log';

const PAUSE_BEFORE_MS = 1000;
/** The check pauses this many times as long as it works, so that it takes little from the server. */
const REST_RATIO = 10;
const DAMAGE = ['damaged-ledger', 'store-corrupt', 'not-a-ledger'];

/**
 * Reads a ledger's file again, slowly, after anything else has written to it. Catching up sees only the end of the
 * log, and an edit may be anywhere. EventStoreDB cannot change an event, so it needs none of this.
 */
export class LogRecheck {
  readonly #stopped = new AbortController();
  #isWanted = false;
  #isRunning = false;

  constructor(
    private readonly store: EventStore,
    private readonly onChange: (change: StoreChanged) => void,
  ) {}

  request(): void {
    this.#isWanted = this.store.file !== undefined;
    if (!this.#isRunning) void this.#run();
  }

  stop(): void {
    this.#stopped.abort();
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    while (this.#isWanted && !this.#stopped.signal.aborted) {
      try {
        await this.#rest(PAUSE_BEFORE_MS);
        this.#isWanted = false;
        await this.#checkChain();
      } catch (error) {
        this.#noteFailure(error);
      }
    }
    this.#isRunning = false;
  }

  /** It need only check that the chain is unbroken, as catching up compares the last hash with the one that is served. */
  async #checkChain(): Promise<void> {
    const chain = new ChainChecker();
    let startMs = performance.now();
    for await (const page of this.store.read(0)) {
      for (const envelope of page) chain.accept(envelope);
      await this.#rest(Math.min(REST_RATIO * (performance.now() - startMs), PAUSE_BEFORE_MS));
      startMs = performance.now();
    }
  }

  #noteFailure(error: unknown): void {
    const isDamage = error instanceof Refusal && DAMAGE.includes(error.code);
    // After a passing fault, such as a lock, the check is still owed.
    this.#isWanted = error instanceof Refusal && !isDamage && !(error instanceof StoreChanged);
    if (!isDamage) return;
    const fault = error.message.replace(/^The/, 'the').replace(/\.$/, '');
    this.onChange(new StoreChanged(this.store.name, fault));
  }

  #rest(milliseconds: number): Promise<void> {
    return sleep(milliseconds, undefined, { signal: this.#stopped.signal, ref: false });
  }
}
