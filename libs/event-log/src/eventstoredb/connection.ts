import { DeadlineExceededError, NotLeaderError } from '@eventstore/db-client';
import { setTimeout as sleep } from 'node:timers/promises';
import { closedLedger } from '../event-store';
import { type Address, type Endpoint } from './address';
import {
  finalFailure,
  isCertificateFault,
  isLeaderless,
  outcomeUnknown,
  unreachable,
  wasNotCarriedOut,
} from './failures';
import { type ClientCall, NoAnswer, ClientSession, SessionEnded } from './client-session';

/** The pauses between tries, as shares of the deadline. Two deadlines in all, to outlast an election. */
const PAUSES = [0.005, 0.01, 0.02, 0.04, 0.08, 0.15, 0.3, 0.45, 0.45, 0.5];
/** A server that gives no sign of being there is given only the first few. */
const PAUSES_WHEN_IN_DOUBT = 5;
const MOST_SILENCES = 2;

/** Keeps a working session with the leader, and repeats a call that failed for a passing cause. */
export class Connection {
  readonly #closed = new AbortController();
  #session: ClientSession | undefined;
  #leader: Endpoint | undefined;
  #answering = false;

  constructor(readonly address: Address) {}

  /** One try, whose faults are the caller's. */
  once<Result>(call: ClientCall<Result>): Promise<Result> {
    return this.#currentSession().run(call);
  }

  /** The call must be safe to repeat. `commits` says that the ledger has changed if the server carried it out. */
  async retrying<Result>(call: ClientCall<Result>, { commits = false } = {}): Promise<Result> {
    let isThere = this.#answering;
    let silences = 0;
    let mayHaveCommitted = false;
    try {
      for (let tries = 0; ; tries++) {
        const session = this.#currentSession();
        try {
          const result = await session.run(call);
          this.#answering = true;
          return result;
        } catch (thrown) {
          const error = thrown instanceof SessionEnded ? (thrown.cause ?? thrown) : thrown;
          const failure = finalFailure(this.address.name, error);
          if (failure) throw failure;
          this.#end(session, error);
          mayHaveCommitted ||= commits && !wasNotCarriedOut(thrown);
          isThere ||= isLeaderless(error) || (session.hasLeader && !isCertificateFault(error));
          if (error instanceof NoAnswer || error instanceof DeadlineExceededError) silences += 1;
          const pause = isThere || tries < PAUSES_WHEN_IN_DOUBT ? PAUSES[tries] : undefined;
          if (pause === undefined || silences === MOST_SILENCES) {
            this.#answering = false;
            throw unreachable(this.address, error);
          }
          await sleep(pause * this.address.deadlineMs, null, { signal: this.#closed.signal }).catch(() => undefined);
        }
      }
    } catch (failure) {
      throw mayHaveCommitted ? outcomeUnknown(this.address.name) : failure;
    }
  }

  close(): void {
    this.#closed.abort();
    if (this.#session) this.#end(this.#session);
  }

  #currentSession(): ClientSession {
    if (this.#closed.signal.aborted) throw closedLedger(this.address.name);
    return (this.#session ??= new ClientSession(this.address, this.#leader));
  }

  #end(session: ClientSession, cause?: unknown): void {
    if (session !== this.#session) return;
    this.#session = undefined;
    this.#leader = cause instanceof NotLeaderError ? cause.leader : undefined;
    session.end(cause);
  }
}
