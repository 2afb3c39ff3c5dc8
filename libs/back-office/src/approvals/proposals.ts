import { createHash } from 'node:crypto';
import { canonicalJson, counted, listed, Refusal } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts, type NewFact, supersededBy } from '@rollbook/declarations';
import { type Pace } from '@rollbook/files';
import { type Batch, type SentCommand } from '../writing/submission';

/** Keeps each event well inside what EventStoreDB takes in one append. */
const CHARACTERS_A_PART = 100_000;

export interface Proposal {
  readonly proposal: number;
  readonly proposer: string;
  readonly summary: string;
  /** The digest of the events that the commands gave when they were proposed. The approval covers only those events. */
  readonly eventsDigest: string;
  readonly isFile: boolean;
  /** Set where the commands came under an id or key, which the proposal took for itself. */
  readonly hasOwnId?: true;
}

interface ProposalPart {
  readonly proposal: number;
  readonly part: number;
  readonly commands: Batch['commands'];
}

export interface Verdict {
  readonly proposal: number;
  readonly verdict: 'approved' | 'rejected';
}

export const ProposalMade = defineFact({
  type: 'ProposalMade',
  keyBy: ['proposal'],
  describe: ({ proposal, summary }: Proposal) => `proposal ${proposal} (${summary})`,
  notVoidable: 'Use RejectProposal.',
});

export const ProposalCommandsListed = defineFact({
  type: 'ProposalCommandsListed',
  groupBy: ['proposal'],
  keyBy: ['part'],
  describe: ({ proposal, commands }: ProposalPart) => `${counted(commands.length, 'command')} of proposal ${proposal}`,
  notVoidable: 'Use RejectProposal.',
});

export const ProposalDecided = defineFact({
  type: 'ProposalDecided',
  keyBy: ['proposal'],
  describe: ({ proposal, verdict }: Verdict) => `the verdict on proposal ${proposal}: ${verdict}`,
  notVoidable: 'Propose the commands again, or void the facts that they recorded.',
});

/** The digest leaves out log positions and times, because they change whenever someone else writes first. */
export async function digestOfEvents(events: readonly Fact[], pace: Pace): Promise<string> {
  const hash = createHash('sha256');
  const start = events[0]?.logPosition ?? 0;
  await pace.each(events, (event) => {
    const superseded = supersededBy(event) ?? 0;
    hash.update(canonicalJson([event.type, event.data, superseded < start ? superseded : 0]));
  });
  return hash.digest('hex');
}

export function summaryOfProposal(facts: Facts, types: readonly string[], events: readonly Fact[]): string {
  const subjects = events.slice(0, 1).map((event) => facts.describe(event));
  if (events.length > 1) subjects.push(counted(events.length - 1, 'more event'));
  return `${listed([...new Set(types)], 'and', 4)}: ${listed(subjects)}`;
}

export async function proposalFacts(
  proposal: Proposal,
  commands: Iterable<SentCommand>,
  pace: Pace,
): Promise<NewFact[]> {
  const parts: SentCommand[][] = [];
  let size = Infinity;
  await pace.each(commands, (command) => {
    const characters = JSON.stringify(command).length;
    size += characters;
    if (size > CHARACTERS_A_PART) {
      parts.push([]);
      size = characters;
    }
    parts.at(-1)?.push(command);
  });
  return [
    ProposalMade.of(proposal),
    ...parts.map((part, index) =>
      ProposalCommandsListed.of({ proposal: proposal.proposal, part: index + 1, commands: part }),
    ),
  ];
}

export function requireProposal(facts: Facts, proposal: number): Proposal {
  const made = facts.find(ProposalMade, { proposal });
  if (made) return made.data;
  throw new Refusal('unknown-proposal', `There is no proposal ${proposal}. The proposals view lists them.`, {
    field: 'proposal',
  });
}

export function batchProposed(facts: Facts, { proposal, isFile }: Proposal): Batch {
  return { isFile, commands: facts.within(ProposalCommandsListed, { proposal }).flatMap((part) => part.data.commands) };
}
