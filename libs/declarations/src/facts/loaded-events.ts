import { type Fact } from './fact';

/** Past this many facts, those that nothing else refers to are let go. */
const MOST_HELD = 250_000;

/** Gives the one object that stands for each archived event, for as long as anything refers to it. */
export class LoadedEvents {
  readonly #held = new Map<number, Fact>();
  readonly #released = new Map<number, WeakRef<Fact>>();

  get(logPosition: number): Fact | undefined {
    return this.#held.get(logPosition) ?? this.#released.get(logPosition)?.deref();
  }

  hold(event: Fact): Fact {
    this.#held.set(event.logPosition, event);
    return event;
  }

  get isFull(): boolean {
    return this.#held.size > MOST_HELD;
  }

  release(others: readonly Fact[] = []): void {
    for (const [logPosition, reference] of this.#released) if (!reference.deref()) this.#released.delete(logPosition);
    for (const event of [...this.#held.values(), ...others]) this.#released.set(event.logPosition, new WeakRef(event));
    this.#held.clear();
  }
}
