import type * as Wire from '@rollbook/client';
import { type Column, type ColumnKind, type Schema } from '@rollbook/declarations';

export type JsonSchema = object;

export const ref = (name: string): JsonSchema => ({ $ref: `#/components/schemas/${name}` });
export const arrayOf = (items: JsonSchema): JsonSchema => ({ type: 'array', items });
const orNull = (schema: JsonSchema): JsonSchema => ({ oneOf: [schema, { type: 'null' }] });
const oneOfThese = (...values: string[]): JsonSchema => ({ type: 'string', enum: values });

type RequiredKeys<Shape> = { [Key in keyof Shape]-?: undefined extends Shape[Key] ? never : Key }[keyof Shape];

/** Naming the type makes the compiler check that the schema requires just the properties that it does. */
function shapeOf<Shape>(
  required: Record<RequiredKeys<Shape>, JsonSchema>,
  optional: Partial<Record<keyof Shape | 'stamp', JsonSchema>> = {},
): JsonSchema {
  return { type: 'object', properties: { ...required, ...optional }, required: Object.keys(required) };
}

const text = { type: 'string' };
const whole = { type: 'integer' };
const flag = { type: 'boolean' };
const date = { type: 'string', format: 'date' };
const instant = { type: 'string', format: 'date-time' };
const decimal = { type: 'string', format: 'decimal' };
export const anyObject = { type: 'object', additionalProperties: true };
const texts = arrayOf(text);

const CELLS: Record<ColumnKind, { type: string }> = {
  text,
  date,
  instant,
  whole,
  position: whole,
  decimal,
  money: decimal,
  flag,
};

export function rowSchema(columns: Readonly<Record<string, Column>>): JsonSchema {
  const cells = Object.entries(columns).map(([name, { kind, description }]): [string, JsonSchema] => [
    name,
    { ...CELLS[kind], type: [CELLS[kind].type, 'null'], description },
  ]);
  return { type: 'object', properties: Object.fromEntries(cells), required: Object.keys(columns) };
}

/** Declared fields as a body, in which a decimal may be a JSON number as well as a string. */
export function bodySchema(schema: Schema): JsonSchema {
  const widen = (_: string, part: Schema | null): unknown => {
    if (part?.format === 'decimal') return { ...part, type: ['string', 'number'] };
    // Generators read an object with no word on its properties as one that has none.
    return part?.type === 'object' ? { additionalProperties: true, ...part } : part;
  };
  return JSON.parse(JSON.stringify(schema, widen)) as JsonSchema;
}

const row = { type: 'object', additionalProperties: { type: ['string', 'integer', 'boolean', 'null'] } };
const columns = { type: 'object', additionalProperties: shapeOf<Column>({ kind: text, description: text }) };
const faults = arrayOf(shapeOf<Wire.Problem>({ message: text }, { field: text, line: whole }));
const changes = arrayOf(shapeOf<Wire.RowChange>({ key: text, before: orNull(row), after: orNull(row) }));
const events = arrayOf(ref('Event'));
const stamped = { stamp: shapeOf<Wire.Stamp>({ asOf: date, knownAt: whole, headHash: text }) };
const signature = shapeOf<Wire.Signature>({ key: text, value: text });
const ofTable = { name: text, asOf: date, columns, rowKey: texts, notes: texts };
const ofEvent = {
  position: whole,
  type: text,
  recordedAt: instant,
  actor: text,
  approver: orNull(text),
  reason: orNull(text),
  supersedes: orNull(whole),
  data: anyObject,
};

export const SCHEMAS = {
  Problem: shapeOf<Wire.ProblemDetails>(
    {
      type: text,
      title: text,
      status: whole,
      detail: text,
      code: text,
      problems: faults,
    },
    { field: text, line: whole, file: ref('FileSummary') },
  ),
  Outcome: shapeOf<Wire.Outcome>({
    status: oneOfThese('recorded', 'unchanged', 'previewed', 'proposed'),
    repeated: flag,
    position: whole,
    counts: shapeOf<Wire.Outcome['counts']>({ commands: whole, events: whole, corrections: whole }),
    events,
    warnings: faults,
    effects: arrayOf(
      shapeOf<Wire.Effect>({ title: text, columns, rowKey: texts, changes, total: whole }, { view: anyObject }),
    ),
    needsApproval: flag,
    proposal: orNull(whole),
  }),
  ImportReport: { allOf: [ref('Outcome'), shapeOf<Pick<Wire.ImportReport, 'file'>>({ file: ref('FileSummary') })] },
  FileSummary: shapeOf<Wire.FileSummary>({
    sheet: orNull(text),
    rows: whole,
    read: arrayOf(shapeOf<Wire.FileSummary['read'][number]>({ subject: text, count: whole, from: date, to: date })),
    skipped: arrayOf(
      shapeOf<Wire.FileSummary['skipped'][number]>({ cause: text, count: whole, lines: arrayOf(whole), names: texts }),
    ),
    columnsNotRead: texts,
    notes: texts,
    headingRow: orNull(whole),
    columns: arrayOf(
      shapeOf<Wire.ColumnReport>({
        letter: text,
        heading: text,
        use: orNull(oneOfThese('read', 'checked', 'harmless', 'ignored', 'unsettled')),
        field: orNull(text),
        unit: orNull(text),
        example: orNull(text),
      }),
    ),
  }),
  Recognition: shapeOf<Wire.Recognition>({ kinds: texts, sheets: texts }),
  Event: shapeOf<Wire.EventSummary>({ ...ofEvent, subject: text, credential: orNull(text), file: orNull(text) }),
  Envelope: shapeOf<Wire.Envelope>(
    {
      ...ofEvent,
      format: whole,
      id: text,
      schemaVersion: whole,
      commandId: orNull(text),
      inputDigest: orNull(text),
      hash: text,
    },
    { origin: { type: 'object', additionalProperties: text } },
  ),
  EventDetail: shapeOf<Wire.EventDetail>({
    envelope: ref('Envelope'),
    subject: text,
    history: events,
    changes: arrayOf(shapeOf<Wire.EventDetail['changes'][number]>({ field: text }, { before: {}, after: {} })),
  }),
  Table: shapeOf<Wire.TablePage>(
    { ...ofTable, knownAt: whole, rows: arrayOf(row), total: whole, next: orNull(text) },
    stamped,
  ),
  Log: shapeOf<Wire.LogPage>(
    {
      ...ofTable,
      knownAt: whole,
      rows: arrayOf(row),
      next: orNull({ type: 'object', properties: { before: whole, after: whole } }),
    },
    stamped,
  ),
  Diff: shapeOf<Wire.ViewDiff>({ ...ofTable, from: whole, to: whole, changes }, stamped),
  Explanation: shapeOf<Wire.ExplainedFigure>(
    {
      figure: text,
      value: decimal,
      terms: arrayOf(shapeOf<Wire.Term>({ name: text, value: decimal }, { part: text, detail: text })),
      asOf: date,
      knownAt: whole,
      events,
      notes: texts,
    },
    stamped,
  ),
  Review: shapeOf<Wire.Review>({
    proposal: whole,
    proposer: text,
    summary: text,
    status: oneOfThese('waiting', 'lapsed', 'approved', 'rejected'),
    commands: arrayOf(anyObject),
    preview: orNull(ref('Outcome')),
    lapse: orNull(text),
    total: whole,
    offset: whole,
    next: orNull(whole),
  }),
  Verification: shapeOf<Wire.Verification>(
    {
      events: whole,
      head: text,
      givenHeadPosition: orNull(whole),
      digest: text,
      asOf: date,
      notes: texts,
    },
    { ...stamped, signature },
  ),
  SignInSettings: shapeOf<Wire.SignInSettings>({
    oidc: orNull(
      shapeOf<Wire.OidcSignIn>({
        issuer: text,
        clientId: text,
        scope: text,
        resource: orNull(text),
        authorizationEndpoint: text,
        tokenEndpoint: text,
        endSessionEndpoint: orNull(text),
      }),
    ),
  }),
  Head: shapeOf<Wire.SignedHead>({ position: whole, hash: text, signature: orNull(signature) }),
  Interpretation: shapeOf<Wire.Interpretation>({ fields: anyObject, understood: arrayOf(anyObject) }),
  Me: shapeOf<Wire.Me>({ name: text, role: text, expiresAt: orNull(instant), serverLabel: orNull(text) }),
  Catalogue: shapeOf<Wire.CatalogueListing>(
    {
      commands: arrayOf(anyObject),
      annotations: anyObject,
      views: arrayOf(anyObject),
      explainers: arrayOf(anyObject),
      log: orNull(anyObject),
      imports: orNull(anyObject),
    },
    { commandTypes: arrayOf(text), reconciliations: orNull(anyObject) },
  ),
};
