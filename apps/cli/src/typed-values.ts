import { Refusal, utcDateOf } from '@rollbook/conventions';
import { type Schema } from '@rollbook/declarations';
import { interpretTyped, isFamilyNickname } from '@rollbook/files';
import { type Command, type Option } from 'commander';
import { withApi } from './connection';
import { kebabCase } from './kebab-case';
import { tell } from './output/streams';

async function familiesOf(command: Command): Promise<string[]> {
  try {
    const { rows } = await withApi(command, (api) => api.show({ view: 'families' }));
    return rows.map(({ family }) => String(family));
  } catch (error) {
    // The subcommand itself will meet the same refusal, unless it is about to start a new ledger.
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** Gives the way to read a subcommand's flags as people write them, which says what it understood. */
export function typedValuesOf(
  command: Command,
  familyFlags: readonly Option[],
): (schema: Schema, input: object) => Record<string, unknown> {
  let families: readonly string[] = [];
  command.hook('preAction', async () => {
    const given = familyFlags.map((flag): unknown => command.getOptionValue(flag.attributeName()));
    if (given.some((name) => typeof name === 'string' && isFamilyNickname(name))) families = await familiesOf(command);
  });
  return (schema, input) => {
    const today = utcDateOf(new Date().toISOString());
    const { fields, understood } = interpretTyped(schema, input, { today, families });
    for (const { field, typed, value } of understood) tell(`--${kebabCase(field)} ${typed} is read as ${value}.`);
    return fields;
  };
}
