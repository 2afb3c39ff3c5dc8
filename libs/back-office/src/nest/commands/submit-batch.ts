import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Outcome, type SentCommand, type Submission } from '../../writing/submission';
import { submit } from '../../writing/submit';
import { type MessageOptions } from '../actors';
import { LedgerHandler } from '../ledger-handler';
import { LedgerCommand } from './ledger-command';

export interface BatchOptions extends MessageOptions, Omit<Submission, 'commands'> {}

/** Commands that are recorded together or not at all. The batch's options count, and not those of its commands. */
export class SubmitBatch extends Command<Outcome> {
  constructor(
    readonly commands: readonly (LedgerCommand | SentCommand)[],
    readonly options: BatchOptions = {},
  ) {
    super();
  }
}

@CommandHandler(SubmitBatch)
export class SubmitBatchHandler extends LedgerHandler implements ICommandHandler<SubmitBatch> {
  async execute({ commands, options }: SubmitBatch): Promise<Outcome> {
    const { actor, ...settings } = options;
    const sent = commands.map((command, index) =>
      command instanceof LedgerCommand ? { input: command.input, line: index + 1 } : command,
    );
    return submit(this.ledger, this.actors.principalOf({ actor }), { ...settings, commands: sent });
  }
}
