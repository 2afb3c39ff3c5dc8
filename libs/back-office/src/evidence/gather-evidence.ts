import { asStored, Refusal } from '@rollbook/conventions';
import { type Fact, type Facts, type KeysInput, onceEach, readFields } from '@rollbook/declarations';
import { Pace } from '@rollbook/files';
import { type ExplainRequest } from '../audit/explain';
import { eventsOfSameFact } from '../audit/fact-events';
import { StoredEvents } from '../audit/stored-events';
import { catalogue } from '../catalogue';
import { type Ledger } from '../ledger/ledger';
import { factsAsKnown } from '../reading/as-known';
import { type Evidence, EVIDENCE_VERSION, type EvidenceEvent } from './evidence';
import { recordOf } from './figure-record';

/** The events, and every other about the same facts up to the head, so that no correction is out of sight. */
function withHistories(facts: Facts, positions: readonly number[]): Fact[] {
  const events = new Map<number, Fact>();
  for (const source of positions.flatMap((logPosition) => facts.event(logPosition) ?? [])) {
    for (const event of eventsOfSameFact(facts, source)) events.set(event.logPosition, event);
  }
  return [...events.values()].sort((a, b) => a.logPosition - b.logPosition);
}

export async function gatherEvidence(ledger: Ledger, request: ExplainRequest): Promise<Evidence> {
  const explainer = catalogue.explainer(request.figure);
  const keys = readFields(explainer.keys, request.keys ?? {});
  const { facts, asOf } = await factsAsKnown(ledger, request);
  const notes: string[] = [];
  const { published, known } = recordOf(facts, explainer, keys, { asOf, note: onceEach((note) => notes.push(note)) });
  if (facts.logPosition === 0)
    throw new Refusal('unknown-position', 'The log is empty at that point.', { field: 'knownAt' });

  const stored = new StoredEvents(ledger);
  const sources = [...known.sources, ...published.flatMap((each) => [each.position, ...each.sources])];
  const events: EvidenceEvent[] = [];
  const pace = new Pace();
  for (const event of withHistories(facts, sources)) {
    if (pace.isDue) await pace.pause();
    const previousHash = await ledger.hashAt(event.logPosition - 1);
    events.push({ subject: facts.describe(event), previousHash, envelope: await stored.at(event.logPosition) });
  }
  const { position, hash, recordedAt } = await stored.at(facts.logPosition);
  return {
    evidenceVersion: EVIDENCE_VERSION,
    figure: explainer.name,
    keys: asStored(keys) as KeysInput,
    asOf,
    head: { position, hash, recordedAt },
    published,
    known,
    events,
    notes,
  };
}
