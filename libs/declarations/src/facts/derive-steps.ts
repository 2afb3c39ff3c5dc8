import { unlessRefused } from '../views/notes';
import { FirstReads } from './derive-first-reads';
import { type Argument, Memos } from './derive-memos';
import { sameValue } from './derive-sameness';
import { type Facts } from './facts';

/** How a step reads the ledger. A question is a pure function of the facts, and its answer is plain data. */
export type Ask = <Answer>(question: (facts: Facts) => Answer) => Answer;

interface Asked {
  readonly question: (facts: Facts) => unknown;
  answer: unknown;
  /** Whether it has read a group or a whole table, and not only single keys. */
  scansTable: boolean;
}

/** Stands for the answer of a question that threw, and equals no other. */
const UNANSWERED = Symbol('unanswered');

function answerTo(asked: Asked, facts: Facts, firstReads: FirstReads, step: number): unknown {
  return asked.question(
    facts.watchedBy((table, key) => {
      firstReads.note(step, table, key);
      asked.scansTable ||= key === undefined;
    }),
  );
}

/** The steps worked out so far from one state of the ledger. */
class Steps<Value> {
  constructor(
    private readonly facts: Facts,
    private readonly step: (ask: Ask, previous: Value | undefined) => Value,
    private readonly firstReads = new FirstReads(),
    readonly values: Value[] = [],
    private readonly asked: (readonly Asked[])[] = [],
  ) {}

  /** Works out one more. If that throws, nothing is added. */
  extend(): void {
    const { facts, firstReads } = this;
    const count = this.values.length;
    const asked: Asked[] = [];
    const ask: Ask = <Answer>(question: (facts: Facts) => Answer) => {
      const record: Asked = { question, answer: UNANSWERED, scansTable: false };
      asked.push(record);
      return (record.answer = answerTo(record, facts, firstReads, count)) as Answer;
    };
    this.values.push(this.step(ask, this.values.at(-1)));
    this.asked.push(asked);
  }

  isOf(facts: Facts): boolean {
    return this.facts.head === facts.head;
  }

  /** Keeps the steps up to the first whose questions get a different answer from these facts. */
  carriedTo(facts: Facts): Steps<Value> {
    const { step, firstReads, values, asked } = this;
    const known = new Map<unknown, unknown>();
    const { byKey, byScan } = firstReads.firstTouched(this.facts, facts);
    let count = Math.min(byKey, byScan, values.length);
    const stillHolds = (each: Asked): boolean =>
      (count < byKey && !each.scansTable) ||
      unlessRefused(
        () => undefined,
        () => sameValue(each.answer, answerTo(each, facts, firstReads, count), known),
      ) === true;
    while (asked[count]?.every(stillHolds)) count++;
    return new Steps(facts, step, firstReads, values.slice(0, count), asked.slice(0, count));
  }
}

/**
 * For a long calculation in which each step follows from the one before. A step sees the ledger only
 * through `ask`, and is remembered while its questions, and all earlier ones, have the same answers.
 * It cannot be called from inside `derive`, as remembered steps read nothing.
 */
export function deriveSteps<Arguments extends Argument[], Value>(
  step: (ask: Ask, previous: Value | undefined, ...args: Arguments) => Value,
): (facts: Facts, ...args: Arguments) => { readonly values: readonly Value[]; extend(): void } {
  return (facts, ...args) => {
    if (facts.onRead) throw new Error('Steps were derived from inside another derivation');
    const memos = Memos.of<Steps<Value>>(facts, step);
    const key = args.join('\0');
    const found = memos.find(facts, key, (steps) => steps.isOf(facts));
    if (found) return found;
    let best = new Steps<Value>(facts, (ask, previous) => step(ask, previous, ...args));
    for (const other of memos.all(key)) {
      const carried = other.values.length > best.values.length ? other.carriedTo(facts) : best;
      if (carried.values.length > best.values.length) best = carried;
    }
    memos.keep(facts, key, best);
    return best;
  };
}
