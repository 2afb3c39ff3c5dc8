import { catalogue } from '@rollbook/back-office';
import { Annotations, type CommandDeclaration } from '@rollbook/declarations';
import { type Command } from 'commander';
import { withApi } from '../connection';
import { addFieldFlags } from '../flags';
import { addExamples, asFlags } from '../help';
import { kebabCase } from '../kebab-case';
import { addLedgerFlags } from '../ledger-flags';
import { addOutcomeFlags, printOutcome } from '../output/outcome';

function addCommand(program: Command, declaration: CommandDeclaration): void {
  const { type, summary, fields, example } = declaration;
  const command = program
    .command(kebabCase(type))
    .description(summary)
    .helpGroup(`${catalogue.areaOf(declaration)}:`);
  const input = addFieldFlags(command, fields, Annotations);
  const outcomeOptions = addOutcomeFlags(command);
  addLedgerFlags(command, { writes: true });
  addExamples(command, command.name() + asFlags(example));

  command.action(async () => {
    const options = outcomeOptions();
    const outcome = await withApi(command, (api) =>
      api.submit({ commands: [{ input: { type, ...input() } }], dryRun: options.dryRun }),
    );
    printOutcome(outcome, options);
  });
}

/** One subcommand for each command of the catalogue. */
export function addBusinessCommands(program: Command): void {
  for (const declaration of catalogue.commands.values()) addCommand(program, declaration);
}
