import { utcDateOf } from '@rollbook/conventions';
import { type Effect, type Fact, type Facts, supersededBy } from '@rollbook/declarations';
import { ProposalMade } from '../approvals/proposals';
import { summariseEvent } from '../audit/event-summary';
import { catalogue } from '../catalogue';
import { type Receipt } from '../ledger/command-ids';
import { type Draft } from '../ledger/ledger';
import { MOST_EVENTS_LISTED, type Outcome } from './submission';

/** The outcome of recording these events. The other outcomes differ from it in a few fields. */
export function outcomeOf(facts: Facts, commands: number, events: readonly Fact[]): Outcome {
  return {
    status: events.length > 0 ? 'recorded' : 'unchanged',
    repeated: false,
    position: events.at(-1)?.position ?? facts.position,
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

export function firstAnswer(facts: Facts, commands: number, receipts: readonly Receipt[]): Outcome {
  const events = receipts.flatMap(({ first, last }) =>
    Array.from({ length: last - first + 1 }, (_, index) => facts.event(first + index) ?? []).flat(),
  );
  const [made] = events;
  if (!made || !ProposalMade.is(made)) return { ...outcomeOf(facts, commands, events), repeated: true };
  const { position } = events.at(-1) ?? made;
  const proposed = { status: 'proposed', needsApproval: true, proposal: made.data.proposal } as const;
  return { ...outcomeOf(facts, commands, []), ...proposed, position, repeated: true };
}

/** Every figure that differs between `before` and the draft as it stands. */
export function effectsSince(before: Facts, { book, now }: Draft): Effect[] {
  const after = book.at();
  if (after.position === before.position) return [];
  const preview = { before, after, changes: after.changesFrom(before), today: utcDateOf(now) };
  return catalogue.modules.flatMap((module) => module.effects?.(preview) ?? []).filter(({ total }) => total > 0);
}
