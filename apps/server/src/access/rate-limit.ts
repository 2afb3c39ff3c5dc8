import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { HttpRefusal, retryAfter } from '../http/problems';

/** Lets each key, such as a person or an address, make a set number of requests in a set number of seconds. */
export class RateLimit {
  readonly #limiter: RateLimiterMemory;

  constructor(
    uses: number,
    seconds: number,
    private readonly refusal: { readonly code: string; readonly message: string },
  ) {
    this.#limiter = new RateLimiterMemory({ points: uses, duration: seconds });
  }

  /** Refuses a use past the limit. */
  async use(key: string): Promise<void> {
    try {
      await this.#limiter.consume(key);
    } catch (error) {
      if (!(error instanceof RateLimiterRes)) throw error;
      throw new HttpRefusal(429, this.refusal.code, this.refusal.message, retryAfter(error.msBeforeNext));
    }
  }

  async isReached(key: string): Promise<boolean> {
    return (await this.#limiter.get(key))?.remainingPoints === 0;
  }
}
