// The classes of rollbook/nest, one for each command and each event, as TypeScript source.
const { readdirSync, readFileSync } = require('node:fs');
const { posix } = require('node:path');
const { catalogue } = require('../dist/libs/back-office/src');
const { comment, formatted } = require('./typescript-source');

const FOLDER = 'apps/library/src/nest/generated';

function commands() {
  const classes = [...catalogue.commands.values()].map(
    ({ type, summary }) =>
      `${comment(summary)}export const ${type}: CommandClass<Fields<'${type}'>> = commandClass('${type}');
      export type ${type} = InstanceType<typeof ${type}>;`,
  );
  return [
    `import { type CommandClass, commandClass } from '@rollbook/back-office';
    import type { CommandFields, CommonFields } from '@rollbook/client';`,
    'type Fields<Type extends keyof CommandFields> = CommandFields[Type] & CommonFields;',
    ...classes,
  ];
}

/** The source file that declares each type of event. */
function declaringFiles() {
  const sources = readdirSync('libs', { recursive: true })
    .map((path) => `libs/${path.replaceAll('\\', '/')}`)
    .filter((path) => /(?<!\.spec)\.ts$/.test(path));
  const declared = (path) => readFileSync(path, 'utf8').match(/(?<=^export const )\w+(?= = defineFact)/gm) ?? [];
  return new Map(sources.flatMap((path) => declared(path).map((type) => [type, path])));
}

function events() {
  const files = declaringFiles();
  const types = ['FactVoided', ...catalogue.modules.flatMap(({ facts }) => facts.map(({ type }) => type))].sort();
  const importOf = (type) => {
    if (!files.has(type)) throw new Error(`Declare the event as "export const ${type} = defineFact".`);
    return `import type { ${type} as ${type}Fact } from '${posix.relative(FOLDER, files.get(type)).slice(0, -3)}';`;
  };
  return [
    ["import { type EventClass, eventClass } from '@rollbook/back-office';", ...types.map(importOf)].join('\n'),
    'type DataOf<Declared> = Declared extends { of(data: infer Data): unknown } ? Data : never;',
    ...types.map(
      (type) => `export const ${type}: EventClass<DataOf<typeof ${type}Fact>> = eventClass('${type}');
      export type ${type} = InstanceType<typeof ${type}>;`,
    ),
  ];
}

/** Gives the text of each file by its path. */
const nestClasses = () => formatted(FOLDER, { commands: commands(), events: events() });

module.exports = { nestClasses };
