import { sha256 } from '@rollbook/event-log';

/** The projection does not hold what was written to it. Not a Refusal, so that no rule takes it for an answer. */
export class ProjectionDamaged extends Error {
  override readonly name = 'ProjectionDamaged';

  constructor(cause?: unknown) {
    super('The projection of the ledger is damaged, and will be rebuilt. Try again.', { cause });
  }
}

const LENGTH = 16;

/** Writes values as JSON behind a checksum, which ties each to its kind and to the file that has this seed. */
export class Checksums {
  constructor(private readonly seed: string) {}

  pack(kind: string, value: unknown): string {
    const json = JSON.stringify(value);
    return this.#of(kind, json) + json;
  }

  unpack(kind: string, packed: unknown): unknown {
    const json = typeof packed === 'string' ? packed.slice(LENGTH) : '';
    if (typeof packed !== 'string' || !packed.startsWith(this.#of(kind, json))) throw new ProjectionDamaged();
    return JSON.parse(json);
  }

  #of(kind: string, json: string): string {
    return sha256(`${this.seed} ${kind} ${json}`).slice(0, LENGTH);
  }
}
