import { type Fact } from './fact';

/** Past this many facts, those that nothing else refers to are let go. */
const MOST_HELD = 250_000;
/**
 * Releasing all the held events at once would stall the process, so a few are released each time that another is
 * loaded.
 */
const STEPS_A_HOLD = 8;

/** Gives the one object that stands for each archived event, for as long as anything refers to it. */
export class LoadedEvents {
  #held = new Map<number, Fact>();
  readonly #released = new Map<number, WeakRef<Fact>>();
  /** The events that are due to be released, and are still held by an ordinary reference. */
  #leaving = new Map<number, Fact>();
  #steps: Iterator<void> | undefined;

  get(logPosition: number): Fact | undefined {
    return this.#held.get(logPosition) ?? this.#leaving.get(logPosition) ?? this.#released.get(logPosition)?.deref();
  }

  hold(event: Fact): Fact {
    this.#held.set(event.logPosition, event);
    this.#takeSteps(STEPS_A_HOLD);
    return event;
  }

  holdWeakly(event: Fact): void {
    this.#released.set(event.logPosition, new WeakRef(event));
  }

  get isFull(): boolean {
    return this.#held.size > MOST_HELD;
  }

  release(): void {
    this.#takeSteps(Infinity);
    [this.#leaving, this.#held] = [this.#held, new Map<number, Fact>()];
    this.#steps = this.#lettingGo();
  }

  /** Forgets the events that nothing refers to any more. It yields after looking at each. */
  *sweeping(): Iterable<void> {
    for (const [logPosition, reference] of this.#released) {
      if (!reference.deref()) this.#released.delete(logPosition);
      yield;
    }
  }

  *#lettingGo(): Iterator<void> {
    yield* this.sweeping();
    for (const [logPosition, event] of this.#leaving) {
      this.holdWeakly(event);
      this.#leaving.delete(logPosition);
      yield;
    }
  }

  #takeSteps(most: number): void {
    for (let step = 0; this.#steps && step < most; step++) {
      if (this.#steps.next().done) this.#steps = undefined;
    }
  }
}
