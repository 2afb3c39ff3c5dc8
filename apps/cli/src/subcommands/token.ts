import { newToken, ROLES } from '@rollbook/back-office';
import { type Command, Option } from 'commander';
import { withApi } from '../connection';
import { addExamples } from '../help';
import { addLedgerFlags } from '../ledger-flags';
import { addFormatFlag, printRows, ROW_FORMATS } from '../output/formats';
import { printOutcome } from '../output/outcome';
import { print, tell } from '../output/streams';

const CREATE_EXAMPLE = 'token create --name operator-1 --role operator';

function addCreate(token: Command): void {
  const command = token
    .command('create')
    .description('Make a token and print it, once. The ledger keeps only its hash.')
    .requiredOption('--name <name>', 'Required. The person or system that will hold it.')
    .addOption(new Option('--role <role>', 'Required. What the holder may do.').choices(ROLES).makeOptionMandatory())
    .option('--expires-at <time>', 'When it stops working, such as 2025-12-31T23:59:59Z. Default: when it is revoked.');
  addExamples(addLedgerFlags(command, { writes: true }), CREATE_EXAMPLE);

  command.action(async (holder: { name: string; role: string; expiresAt?: string }) => {
    const { secret, command: input } = newToken(holder);
    const { events, proposal } = await withApi(command, (api) => api.submit({ commands: [{ input }] }));
    print(secret);
    tell(`That is ${events[0]?.subject ?? 'the token'}. It cannot be shown again.`);
    if (proposal !== null) tell(`It works once a second person approves proposal ${proposal}.`);
  });
}

function addList(token: Command): void {
  const command = token.command('list').description('List the tokens, by id.');
  const format = addFormatFlag(command, ROW_FORMATS);
  addExamples(addLedgerFlags(command), 'token list');
  command.action(async () => printRows(await withApi(command, (api) => api.show({ view: 'tokens' })), format()));
}

function addRevoke(token: Command): void {
  const command = token
    .command('revoke')
    .description('Stop a token from working.')
    .argument('<id>', 'From "rollbook token list".');
  addExamples(addLedgerFlags(command, { writes: true }), 'token revoke 3f2a9c41d07b');
  command.action(async (id: string) => {
    const outcome = await withApi(command, (api) => api.submit({ commands: [{ input: { type: 'RevokeToken', id } }] }));
    printOutcome(outcome);
  });
}

export function addToken(program: Command): void {
  const token = addExamples(
    program.command('token').description('Create, list and revoke sign-in tokens.'),
    CREATE_EXAMPLE,
  );
  for (const add of [addCreate, addList, addRevoke]) add(token);
}
