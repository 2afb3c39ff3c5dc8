const MODULUS = 2_147_483_647;

/** Park and Miller's generator. It uses only whole-number arithmetic, so a seed gives the same history on every engine. */
export class Dice {
  constructor(private state: number) {}

  /** From 0 up to but not including 1. */
  fraction(): number {
    this.state = (this.state * 48_271) % MODULUS;
    return this.state / MODULUS;
  }

  /** Bell-shaped, with mean 0 and variance 1. */
  shock(): number {
    return 2 * (this.fraction() + this.fraction() + this.fraction() - 1.5);
  }
}
