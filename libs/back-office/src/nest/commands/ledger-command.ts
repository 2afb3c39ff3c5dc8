import { type Type } from '@nestjs/common';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type CommandInput } from '@rollbook/declarations';
import { catalogue } from '../../catalogue';
import { type Outcome, type Submission } from '../../writing/submission';
import { submit } from '../../writing/submit';
import { type MessageOptions } from '../actors';
import { LedgerHandler } from '../ledger-handler';
import { named } from '../named';

export interface CommandOptions extends MessageOptions, Omit<Submission, 'commands' | 'isFile' | 'listEveryFault'> {}

/** A business command on the bus, such as RollSeries. */
export abstract class LedgerCommand<Fields extends object = object> extends Command<Outcome> {
  abstract readonly type: string;

  constructor(
    readonly fields: Fields,
    readonly options: CommandOptions = {},
  ) {
    super();
  }

  /** The command as a line of a file would give it. */
  get input(): CommandInput {
    return { ...this.fields, type: this.type };
  }
}

export type CommandClass<Fields extends object = object> = new (
  fields: Fields,
  options?: CommandOptions,
) => LedgerCommand<Fields>;

class LedgerCommandHandler extends LedgerHandler implements ICommandHandler<LedgerCommand> {
  async execute({ input, options }: LedgerCommand): Promise<Outcome> {
    const { actor, ...settings } = options;
    return submit(this.ledger, this.actors.principalOf({ actor }), { ...settings, commands: [{ input }] });
  }
}

function classFor(type: string): CommandClass {
  class Declared extends LedgerCommand {
    readonly type = type;
  }
  return named(Declared, type);
}

function handlerFor(command: CommandClass): Type {
  @CommandHandler(command)
  class Handler extends LedgerCommandHandler {}
  return named(Handler, `${command.name}Handler`);
}

/** One class for each command of the catalogue, under the command's own name. */
export const COMMAND_CLASSES: ReadonlyMap<string, CommandClass> = new Map(
  [...catalogue.commands.keys()].map((type) => [type, classFor(type)]),
);

export function commandClass<Fields extends object>(type: string): CommandClass<Fields> {
  const found = COMMAND_CLASSES.get(type);
  if (!found) throw new Error(`There is no command ${type}`);
  return found as unknown as CommandClass<Fields>;
}

export const LEDGER_COMMAND_HANDLERS = [...COMMAND_CLASSES.values()].map(handlerFor);
