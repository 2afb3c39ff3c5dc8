import { type VersionStep } from './timeline';

export interface NumbersKnown {
  /** The version number of the roll or the load. */
  readonly first: number;
  /** Every announced number, including those of versions that have yet to take effect. */
  readonly announced: ReadonlySet<number>;
  /** The default number that a step was issued, if any. */
  readonly issuedTo: (step: VersionStep) => number | undefined;
  /** The highest ever issued, even if withdrawn. */
  readonly lastIssued: number;
}

export interface NumberedStep extends VersionStep {
  readonly version: number;
  /** Whether the number is given as versions are issued, and does not follow from an announcement. */
  readonly isDefault: boolean;
  /** The announced version that follows it and leaves no number free for it. */
  readonly crowdedOutBy?: number;
}

/** The unannounced steps that follow version `after` and precede the announced version `before`. */
interface Run {
  readonly steps: readonly VersionStep[];
  readonly after: number;
  readonly before: number;
}

class Numberer {
  readonly numbered = new Map<VersionStep, NumberedStep>();
  readonly #used: Set<number>;
  readonly #crowdedOut = new Map<VersionStep, number>();

  constructor(private readonly known: NumbersKnown) {
    this.#used = new Set([known.first, ...known.announced]);
  }

  roomBetween(after: number, before: number): number {
    const usedBetween = [...this.#used].filter((number) => number > after && number < before);
    return Math.max(0, before - after - 1 - usedBetween.length);
  }

  give(step: VersionStep, version: number, isDefault = false): void {
    this.#used.add(version);
    this.numbered.set(step, { ...step, version, isDefault, crowdedOutBy: this.#crowdedOut.get(step) });
  }

  /** Where too few numbers are free, the steps entered last are numbered later, so that the others keep theirs. */
  numberRun({ steps, after, before }: Run): void {
    const byEntry = steps.toSorted((a, b) => a.firstPosition - b.firstPosition);
    for (const step of byEntry.slice(this.roomBetween(after, before))) this.#standAside(step, before);
    const fitting = steps.filter((step) => !this.#crowdedOut.has(step));
    if (!this.known.announced.has(after) && this.#keepDefaults(fitting, before)) return;
    let last = after;
    for (const step of fitting) this.give(step, (last = this.#nextFree(last)));
  }

  /** A step with no room takes the next number that was never used. */
  numberCrowdedOut(): void {
    for (const step of this.#crowdedOut.keys()) {
      if (!this.numbered.has(step)) this.give(step, Math.max(this.known.lastIssued, ...this.#used) + 1, true);
    }
  }

  #standAside(step: VersionStep, by: number): void {
    this.#crowdedOut.set(step, by);
    const issued = this.known.issuedTo(step);
    if (issued !== undefined && issued > Math.max(...this.known.announced)) this.give(step, issued, true);
  }

  #keepDefaults(steps: readonly VersionStep[], before: number): boolean {
    let last = this.known.lastIssued;
    const defaults = steps.map((step) => ({
      step,
      version: this.known.issuedTo(step) ?? (last = this.#nextFree(last)),
    }));
    if (defaults.some(({ version }) => version >= before || this.#used.has(version))) return false;
    for (const { step, version } of defaults) this.give(step, version, true);
    return true;
  }

  #nextFree(after: number): number {
    let number = after + 1;
    while (this.#used.has(number)) number++;
    return number;
  }
}

/**
 * An announced step has its own number, and those after it count on. Those before any announcement keep the
 * numbers that they were issued, unless one has been taken or overtaken: then they count on from the first.
 */
export function numberSteps(steps: readonly VersionStep[], known: NumbersKnown): NumberedStep[] {
  const numberer = new Numberer(known);
  const ordered: VersionStep[] = [];
  let [after, waiting]: [number, VersionStep[]] = [known.first, []];
  for (const step of steps) {
    const version = step.announcement?.version;
    if (version === undefined) {
      waiting.push(step);
      continue;
    }
    // A step of the same day that finds no room before the announced one follows it.
    const ofEarlierDays = waiting.filter(({ effectiveDate }) => effectiveDate < step.effectiveDate).length;
    const following = waiting.splice(Math.max(ofEarlierDays, numberer.roomBetween(after, version)));
    numberer.numberRun({ steps: waiting, after, before: version });
    numberer.give(step, version);
    ordered.push(...waiting, step);
    [after, waiting] = [version, following];
  }
  numberer.numberRun({ steps: waiting, after, before: Infinity });
  numberer.numberCrowdedOut();
  return [...ordered, ...waiting].flatMap((step) => numberer.numbered.get(step) ?? []);
}
