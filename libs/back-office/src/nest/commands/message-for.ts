import { type Command } from '@nestjs/cqrs';
import { isRecord } from '@rollbook/declarations';
import { type Principal } from '../../access/roles';
import { type Outcome, type Submission } from '../../writing/submission';
import { COMMAND_CLASSES } from './ledger-command';
import { SubmitBatch } from './submit-batch';

/** A lone command travels as its own class. A batch, a file or input that names no command travels as a batch. */
export function messageFor(actor: Principal, { commands, ...settings }: Submission): Command<Outcome> {
  const [first] = commands;
  const isLone = commands.length === 1 && first?.line === undefined && settings.isFile !== true;
  if (isLone && isRecord(first?.input)) {
    const { type, ...fields } = first.input;
    const OwnClass = typeof type === 'string' ? COMMAND_CLASSES.get(type) : undefined;
    if (OwnClass) return new OwnClass(fields, { ...settings, actor });
  }
  return new SubmitBatch(commands, { ...settings, actor });
}
