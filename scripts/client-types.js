// The client's types of commands, views, figures and refusal codes, as TypeScript source.
const { catalogue } = require('../dist/libs/back-office/src');
const { Annotations, schemaOf } = require('../dist/libs/declarations/src');
const { comment, formatted } = require('./typescript-source');

const FOLDER = 'libs/client/src/generated';
const CELLS = { whole: 'number', position: 'number', flag: 'boolean' };

const union = (values) => values.map((value) => JSON.stringify(value)).join(' | ');

function typeOf(schema) {
  const { oneOf, enum: choices, type, format, items, properties, additionalProperties: values } = schema;
  if (oneOf) return oneOf.map(typeOf).join(' | ');
  if (choices) return union(choices);
  if (type === 'array') return `readonly (${typeOf(items)})[]`;
  if (properties) return objectOf(schema);
  if (type === 'object') return `Readonly<Record<string, ${values ? typeOf(values) : 'unknown'}>>`;
  if (format === 'decimal') return 'string | number';
  return { string: 'string', integer: 'number', boolean: 'boolean' }[type] ?? 'unknown';
}

function objectOf({ properties, required = [] }) {
  const members = Object.entries(properties).map(
    ([name, schema]) =>
      `${comment(schema.description)}readonly "${name}"${required.includes(name) ? '' : '?'}: ${typeOf(schema)};`,
  );
  return members.length > 0 ? `{\n${members.join('\n')}\n}` : 'object';
}

function rowOf({ columns }) {
  const cells = Object.entries(columns).map(
    ([name, { kind, description }]) => `${comment(description)}readonly "${name}": ${CELLS[kind] ?? 'string'} | null;`,
  );
  return `{\n${cells.join('\n')}\n}`;
}

function byName(description, name, declarations, typeOfOne) {
  const members = [...declarations].map(([key, each]) => `${comment(each.summary)}"${key}": ${typeOfOne(each)};`);
  return `${comment(description)}export interface ${name} {\n${members.join('\n')}\n}`;
}

/** Gives the text of each file by its path. */
function clientTypes(codes) {
  const { commands, views, explainers } = catalogue;
  const keysOf = ({ keys }) => objectOf(schemaOf(keys));
  const sources = {
    commands: [
      `${comment('The fields that every command takes.')}export interface CommonFields ${objectOf(schemaOf(Annotations))}`,
      byName("Each command's own fields.", 'CommandFields', commands, ({ fields }) => objectOf(schemaOf(fields))),
    ],
    views: [
      byName("Each view's keys.", 'ViewKeys', views, keysOf),
      byName('One row of each view. Decimals are strings.', 'ViewRows', views, rowOf),
      byName('The keys of each figure that can be explained.', 'FigureKeys', explainers, keysOf),
    ],
    'refusal-codes': [`${comment('The code of every refusal.')}export type RefusalCode = ${union(codes)};`],
  };
  return formatted(FOLDER, sources);
}

module.exports = { clientTypes };
