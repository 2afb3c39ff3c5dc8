import { MOST_PROBLEMS_LISTED, type Problem, Refusal } from '@rollbook/conventions';
import {
  executeCommand,
  type Fact,
  type Issuer,
  type Origin,
  recordConsequences,
  subjectOf,
} from '@rollbook/declarations';
import { type Pace } from '@rollbook/files';
import {
  batchProposed,
  digestOfEvents,
  type Proposal,
  ProposalDecided,
  ProposalMade,
  requireProposal,
} from '../approvals/proposals';
import { approveProposal } from '../approvals/verdicts';
import { catalogue } from '../catalogue';
import { fileId, fileLineId, type Receipt } from '../ledger/command-ids';
import { type WriteContext } from '../ledger/ledger';
import { type PendingEvent } from '../ledger/pending-events';
import { idReused } from './retries';
import { type Submission } from './submission';
import { type BatchCommand, refusedCommands, type ValidBatch, validateBatch } from './validate-batch';

/** Who sent a batch, and how. */
export type Sender = Omit<Issuer, 'now' | 'warn'>;

/** Keeps only the fields that have a value. It gives undefined where none has. */
export function originOf(fields: Origin): Origin | undefined {
  const given = Object.entries<string | undefined>(fields).filter(([, value]) => value !== undefined);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

function idOf(batch: ValidBatch, command: BatchCommand, index: number): Omit<PendingEvent, 'fact'> {
  if (batch.idempotencyKey !== undefined) return { commandId: batch.idempotencyKey, inputDigest: batch.digest };
  const lineId = batch.isFile ? fileLineId(batch.digest, command.line ?? index + 1) : null;
  const commandId = command.annotations.commandId ?? lineId;
  return { commandId, inputDigest: commandId === null ? null : command.inputDigest };
}

/**
 * What follows from a batch's events is recorded once, at its end. It comes after each command instead where
 * the batch names a position inside itself, as its author counted on that, or approves a batch of its own.
 */
function mayDeferConsequences({ commands }: ValidBatch, end: number): boolean {
  const isPlain = ({ declaration, fields, annotations: { supersedes = 0 } }: BatchCommand): boolean => {
    const { position = 0 } = fields as { position?: number };
    return declaration.type !== approveProposal.type && Math.max(supersedes, position) <= end;
  };
  return commands.length > 1 && commands.every(isPlain);
}

/** Decides the commands of one batch in order, each on the facts as the ones before left them. */
export class BatchRun {
  readonly events: PendingEvent[] = [];
  /** The same events, as the book holds them. */
  readonly facts: Fact[] = [];
  readonly warnings: Problem[] = [];
  /** What was written before under the ids of this batch's commands. */
  readonly repeats: Receipt[] = [];
  /**
   * The types of the commands that gave events, and of the facts that those record or void. What a second person has
   * approved is left out.
   */
  readonly commandTypes = new Set<string>();
  readonly factTypes = new Set<string>();
  readonly #idsInBatch = new Map<string, string | null>();

  constructor(
    private readonly context: WriteContext,
    private readonly pace: Pace,
  ) {}

  async run(
    batch: ValidBatch,
    sentBy: Sender,
    options: Pick<Submission, 'listEveryFault' | 'onProgress'> = {},
  ): Promise<void> {
    const { commands } = batch;
    const sender = { ...sentBy, defersConsequences: mayDeferConsequences(batch, this.context.book.logPosition) };
    const start = this.facts.length;
    const faults = refusedCommands();
    for (const [index, command] of commands.entries()) {
      const { logPosition } = this.context.book;
      try {
        const [first] = this.#execute(command, idOf(batch, command, index), sender);
        if (first && ProposalDecided.is(first) && first.data.verdict === 'approved') {
          await this.runProposal(requireProposal(this.context.book.at(), first.data.proposal), sender);
        }
      } catch (error) {
        this.pace.requireWanted();
        this.context.book.rewindTo(logPosition);
        faults.add(error, command.line);
        if (!options.listEveryFault) break;
      }
      if (!this.pace.isDue) continue;
      options.onProgress?.(commands.length + index, 2 * commands.length);
      await this.pace.pause();
    }
    faults.refuseIfAny();
    if (sender.defersConsequences) this.#recordConsequences(start);
  }

  /** Runs a proposal's commands as their proposer, and refuses if their events are not the ones that were seen. */
  async runProposal(proposal: Proposal, approver?: Sender): Promise<void> {
    const [start, facts] = [this.facts.length, this.context.book.at()];
    const proposedBy = facts.find(ProposalMade, proposal)?.origin;
    const origin = originOf({
      ...proposedBy,
      batchDigest: undefined,
      approverCredential: approver?.origin?.credential,
    });
    let cause = 'its commands would now record something else than was proposed.';
    try {
      const batch = await validateBatch(batchProposed(facts, proposal), this.pace);
      if (!batch.isFile || !this.context.commandIds.get(fileId(batch.digest))) {
        await this.run(batch, {
          actor: proposal.proposer,
          approver: approver?.actor,
          origin,
          hasOwnId: proposal.hasOwnId,
        });
      }
      if ((await digestOfEvents(this.facts.slice(start), this.pace)) === proposal.eventsDigest) return;
    } catch (error) {
      this.pace.requireWanted();
      if (!(error instanceof Refusal)) throw error;
      cause = `its commands would now be refused. ${error.message}`;
    }
    const message = `Proposal ${proposal.proposal} has lapsed: ${cause} Reject it, and propose again if it is still wanted.`;
    throw new Refusal('proposal-lapsed', message, { field: 'proposal' });
  }

  #execute(command: BatchCommand, { commandId, inputDigest }: Omit<PendingEvent, 'fact'>, sender: Sender): Fact[] {
    if (this.#isRepeat(command)) return [];
    const { book, now } = this.context;
    const { actor, approver, origin, hasOwnId, defersConsequences } = sender;
    const warn = (message: string): void => this.#warn({ message, line: command.line });
    const facts = executeCommand(catalogue, book, command, {
      actor,
      approver,
      origin,
      hasOwnId,
      defersConsequences,
      now,
      warn,
    });
    for (const fact of facts) {
      this.events.push({ fact, commandId, inputDigest });
      this.facts.push(fact);
      if (approver !== undefined) continue;
      this.commandTypes.add(command.declaration.type);
      this.factTypes.add(subjectOf(fact).type);
    }
    return facts;
  }

  #recordConsequences(start: number): void {
    const { commandId = null, inputDigest = null } = this.events.at(-1) ?? {};
    const warn = (message: string): void => this.#warn({ message });
    for (const fact of recordConsequences(catalogue, this.context.book, this.facts.slice(start), warn)) {
      this.events.push({ fact, commandId, inputDigest });
      this.facts.push(fact);
    }
  }

  #warn(warning: Problem): void {
    if (this.warnings.length < MOST_PROBLEMS_LISTED) this.warnings.push(warning);
  }

  #isRepeat({ annotations: { commandId }, inputDigest }: BatchCommand): boolean {
    if (commandId === undefined) return false;
    const receipt = this.context.commandIds.get(commandId);
    const earlierDigest = receipt ? receipt.inputDigest : this.#idsInBatch.get(commandId);
    if (earlierDigest === undefined) {
      this.#idsInBatch.set(commandId, inputDigest);
      return false;
    }
    if (earlierDigest !== inputDigest) throw idReused('commandId', commandId);
    if (receipt) this.repeats.push(receipt);
    return true;
  }
}
