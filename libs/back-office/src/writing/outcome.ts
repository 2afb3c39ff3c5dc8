import { utcDateOf } from '@rollbook/conventions';
import { type Effect, type Fact, type Facts, supersededBy } from '@rollbook/declarations';
import { type Pace } from '@rollbook/files';
import { ProposalMade } from '../approvals/proposals';
import { summariseEvent } from '../audit/event-summary';
import { catalogue } from '../catalogue';
import { type Receipt } from '../ledger/command-ids';
import { type WriteContext } from '../ledger/ledger';
import { ReceiptKept } from './receipt-kept';
import { MOST_EVENTS_LISTED, type Outcome } from './submission';

/** The outcome of recording these events. The other outcomes differ from it in a few fields. */
export function outcomeOf(facts: Facts, commands: number, events: readonly Fact[]): Outcome {
  return {
    status: events.length > 0 ? 'recorded' : 'unchanged',
    repeated: false,
    position: events.at(-1)?.logPosition ?? facts.logPosition,
    counts: {
      commands,
      events: events.length,
      corrections: events.filter((event) => supersededBy(event) !== undefined).length,
    },
    events: events.slice(0, MOST_EVENTS_LISTED).map((event) => summariseEvent(facts, event)),
    warnings: [],
    effects: [],
    needsApproval: false,
    proposal: null,
  };
}

/** The events of some receipts. What an approval recorded follows the verdict, under ids of its own. */
function* eventsOf(facts: Facts, receipts: readonly Receipt[]): Iterable<Fact> {
  for (const { first, last } of receipts) {
    for (let event = facts.event(first); event; event = facts.event(event.logPosition + 1)) {
      if (event.logPosition > last && (event.approver === null || facts.event(last)?.approver !== null)) break;
      yield event;
    }
  }
}

/** The outcome to give a retry: that of the events which were written the first time. */
export async function firstAnswer(
  facts: Facts,
  commands: number,
  receipts: readonly Receipt[],
  pace: Pace,
): Promise<Outcome> {
  const events: Fact[] = [];
  await pace.each(eventsOf(facts, receipts), (event) => events.push(event));
  const { logPosition } = events.at(-1) ?? facts;
  const [made] = events;
  if (!made || !ProposalMade.is(made)) {
    const recorded = events.filter(({ type }) => type !== ReceiptKept.type);
    return { ...outcomeOf(facts, commands, recorded), position: logPosition, repeated: true };
  }
  const proposed = { status: 'proposed', needsApproval: true, proposal: made.data.proposal } as const;
  return { ...outcomeOf(facts, commands, []), ...proposed, position: logPosition, repeated: true };
}

/** Every figure that differs between `before` and the book as it stands. */
export async function effectsSince(before: Facts, { book, now }: WriteContext, pace: Pace): Promise<Effect[]> {
  const after = book.at();
  if (after.logPosition === before.logPosition) return [];
  if (pace.isDue) await pace.pause();
  const preview = { before, after, changes: after.changesFrom(before), today: utcDateOf(now) };
  if (pace.isDue) await pace.pause();
  const effects: (readonly Effect[])[] = [];
  await pace.each(catalogue.modules, (module) => effects.push(module.effects?.(preview) ?? []));
  return effects.flat().filter(({ total }) => total > 0);
}
