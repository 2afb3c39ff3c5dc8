import { Refusal } from '@rollbook/conventions';

const MOST_WAITING = 1000;

/** Runs pieces of work one at a time, in order of arrival. */
export class SerialQueue {
  #last: Promise<unknown> = Promise.resolve();
  #waiting = 0;

  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#waiting >= MOST_WAITING) {
      throw new Refusal(
        'busy',
        `${MOST_WAITING} commands are already waiting. Nothing was written. Try again shortly.`,
      );
    }
    this.#waiting++;
    const result = this.#last.then(work);
    this.#last = result.catch(() => undefined);
    try {
      return await result;
    } finally {
      this.#waiting--;
    }
  }

  async finished(): Promise<void> {
    await this.#last;
  }
}
