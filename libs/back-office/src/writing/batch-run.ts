import { MOST_PROBLEMS_LISTED, type Problem, Refusal } from '@rollbook/conventions';
import { executeCommand, type Fact } from '@rollbook/declarations';
import { batchProposed, digestOfEvents, type Proposal, ProposalDecided, requireProposal } from '../approvals/proposals';
import { catalogue } from '../catalogue';
import { fileId, fileLineId, type Receipt } from '../ledger/command-ids';
import { type Draft } from '../ledger/ledger';
import { type PendingEvent } from '../ledger/pending-events';
import { isTimeToPause, pause } from './pace';
import { type Submission } from './submission';
import { type BatchCommand, refusedCommands, type ValidBatch, validateBatch } from './validate-batch';

interface People {
  readonly actor: string;
  readonly approver?: string;
}

/** Decides the commands of one batch in order, each on the facts as the ones before left them. */
export class BatchRun {
  readonly events: PendingEvent[] = [];
  readonly warnings: Problem[] = [];
  /** What was written before under the ids of this batch. */
  readonly repeats: Receipt[] = [];
  /** The types of the commands that gave events. */
  readonly types = new Set<string>();
  readonly #idsInBatch = new Map<string, string | null>();

  constructor(private readonly draft: Draft) {}

  get facts(): Fact[] {
    return this.events.map(({ fact }) => fact);
  }

  async run(
    batch: ValidBatch,
    people: People,
    options: Pick<Submission, 'listEveryFault' | 'onProgress'> = {},
  ): Promise<void> {
    const { commands, fileDigest } = batch;
    const sameFile = fileDigest === undefined ? undefined : this.draft.commandIds.get(fileId(fileDigest));
    if (sameFile) {
      this.repeats.push(sameFile);
      return;
    }
    const faults = refusedCommands();
    for (const [index, command] of commands.entries()) {
      const { position } = this.draft.book;
      try {
        const lineId = fileDigest === undefined ? null : fileLineId(fileDigest, command.line ?? index + 1);
        const [first] = this.#execute(command, command.annotations.commandId ?? lineId, people);
        if (first && ProposalDecided.is(first) && first.data.verdict === 'approved') {
          await this.runProposal(requireProposal(this.draft.book.at(), first.data.proposal), people.actor);
        }
      } catch (error) {
        this.draft.book.rewindTo(position);
        faults.add(error, command.line);
        if (!options.listEveryFault) break;
      }
      if (isTimeToPause(index)) await pause('deciding', index, commands.length, options.onProgress);
    }
    faults.refuseIfAny();
  }

  /** Runs a proposal's commands as their proposer, and refuses if their events are not the ones that were seen. */
  async runProposal(proposal: Proposal, approver?: string): Promise<void> {
    const start = this.events.length;
    let cause = 'its commands would now record something else than was proposed.';
    try {
      const batch = await validateBatch(batchProposed(this.draft.book.at(), proposal));
      await this.run(batch, { actor: proposal.proposer, approver });
      if (digestOfEvents(this.facts.slice(start)) === proposal.eventsDigest) return;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      cause = `its commands would now be refused. ${error.message}`;
    }
    const message = `Proposal ${proposal.proposal} has lapsed: ${cause} Reject it, and propose again if it is still wanted.`;
    throw new Refusal('proposal-lapsed', message, { field: 'proposal' });
  }

  #execute(command: BatchCommand, commandId: string | null, people: People): Fact[] {
    if (this.#isRepeat(command)) return [];
    const { book, now } = this.draft;
    const warn = (message: string): void => {
      if (this.warnings.length < MOST_PROBLEMS_LISTED) this.warnings.push({ message, line: command.line });
    };
    const facts = executeCommand(catalogue, book, command, {
      actor: people.actor,
      approver: people.approver,
      now,
      warn,
    });
    for (const fact of facts) this.events.push({ fact, commandId, inputDigest: command.inputDigest });
    if (facts.length > 0 && people.approver === undefined) this.types.add(command.declaration.type);
    return facts;
  }

  #isRepeat({ annotations: { commandId }, inputDigest }: BatchCommand): boolean {
    if (commandId === undefined) return false;
    const receipt = this.draft.commandIds.get(commandId);
    const earlierDigest = receipt ? receipt.inputDigest : this.#idsInBatch.get(commandId);
    if (earlierDigest === undefined) {
      this.#idsInBatch.set(commandId, inputDigest);
      return false;
    }
    if (earlierDigest !== inputDigest) {
      const message = `commandId ${commandId} was already used for another input. Give this command an id of its own.`;
      throw new Refusal('command-id-reused', message, { field: 'commandId' });
    }
    if (receipt) this.repeats.push(receipt);
    return true;
  }
}
