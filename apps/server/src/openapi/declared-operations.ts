import { catalogue } from '@rollbook/back-office';
import { type ImportKindEntry } from '@rollbook/client';
import {
  Annotations,
  type CommandDeclaration,
  type ExplainerDeclaration,
  fieldsOf,
  schemaOf,
  type ViewDeclaration,
} from '@rollbook/declarations';
import { BREAK_COLUMNS, ReconcileOptions, ImportOptions } from '@rollbook/files';
import { importKinds, reconciliationKinds } from '../routes/catalogue-listing';
import {
  DiffParameters,
  EvidenceParameters,
  ExplanationParameters,
  ReconcileParameters,
  UploadParameters,
  ViewParameters,
  WriteParameters,
} from '../routes/parameters';
import {
  answers,
  answersOrFile,
  asText,
  FILE_BODY,
  header,
  IDEMPOTENCY_KEY,
  inHeader,
  inQuery,
  json,
  type Operation,
  outcomes,
  WHO,
} from './operation';
import { anyObject, arrayOf, bodySchema, type JsonSchema, ref, rowSchema } from './schemas';

const PAGE_HEADERS = {
  'Rollbook-Total': header('The number of rows in all pages.'),
  'Rollbook-Notes': header('What to know beside the rows, as a percent-encoded JSON array.'),
  Link: header('The next page, as of the same date and as known at the same event.'),
};

function issuing(command: CommandDeclaration): Operation {
  const { type, summary, fields, example, adminOnly } = command;
  return {
    method: 'post',
    path: `/v1/commands/${type}`,
    operationId: type,
    tags: [catalogue.areaOf(command)],
    summary,
    description: adminOnly ? WHO.admins : WHO.writers,
    parameters: [...inQuery(WriteParameters), inHeader('Idempotency-Key', 'The same as commandId.')],
    requestBody: { required: true, content: json(bodySchema(schemaOf(fields, Annotations)), example) },
    responses: outcomes('Outcome'),
  };
}

function showing(view: ViewDeclaration): Operation {
  return {
    method: 'get',
    path: `/v1/views/${view.name}`,
    operationId: `show-${view.name}`,
    tags: [catalogue.areaOf(view)],
    summary: view.summary,
    description: view.openToConsumers ? WHO.consumers : WHO.readers,
    parameters: [...inQuery(view.keys, view.example), ...inQuery(ViewParameters)],
    responses: answersOrFile(arrayOf(rowSchema(view.columns)), PAGE_HEADERS, ' With format=table it is a Table.'),
  };
}

function comparing(view: ViewDeclaration): Operation {
  return {
    ...showing(view),
    path: `/v1/diffs/${view.name}`,
    operationId: `diff-${view.name}`,
    tags: ['Comparisons'],
    summary: `How ${view.name} differs between two points of knowledge.`,
    parameters: [
      ...inQuery(view.keys, view.example).filter(({ name }) => !fieldsOf(DiffParameters).has(name)),
      ...inQuery(DiffParameters),
    ],
    responses: answersOrFile(ref('Diff')),
  };
}

function explaining({ name, summary, keys, example }: ExplainerDeclaration): Operation {
  return {
    method: 'get',
    path: `/v1/explanations/${name}`,
    operationId: `explain-${name}`,
    tags: ['Audit'],
    summary,
    description: WHO.readers,
    parameters: [...inQuery(keys, example), ...inQuery(ExplanationParameters)],
    responses: answersOrFile(ref('Explanation')),
  };
}

function evidencing(explainer: ExplainerDeclaration): Operation {
  return {
    ...explaining(explainer),
    path: `/v1/evidence/${explainer.name}`,
    operationId: `evidence-${explainer.name}`,
    summary: `One file with all that a ${explainer.name} rests on, which "rollbook verify --evidence" checks.`,
    parameters: [...inQuery(explainer.keys, explainer.example), ...inQuery(EvidenceParameters)],
    responses: answers({ ...json(anyObject), ...asText('text/html') }),
  };
}

function importing({ kind, summary, options }: ImportKindEntry): Operation {
  return {
    method: 'post',
    path: `/v1/imports/${kind}`,
    operationId: `import-${kind}`,
    tags: ['Files and batches'],
    summary,
    description: `The body is the file itself: CSV, TSV, xlsx, a JSON array of rows, or a zip that holds one of these. ${WHO.writers}`,
    parameters: [
      ...inQuery(UploadParameters),
      ...inQuery(ImportOptions).filter(({ name }) => options.includes(name)),
      IDEMPOTENCY_KEY,
    ],
    requestBody: FILE_BODY,
    responses: outcomes('ImportReport'),
  };
}

function reconciling({ kind, summary, options }: ImportKindEntry): Operation {
  return {
    method: 'post',
    path: `/v1/reconciliations/${kind}`,
    operationId: `reconcile-${kind}`,
    tags: ['Files and batches'],
    summary,
    description: `The body is the file itself. The answer lists the breaks, and nothing is written. ${WHO.readers}`,
    parameters: [
      ...inQuery(ReconcileParameters),
      ...inQuery(ReconcileOptions).filter(({ name }) => options.includes(name)),
    ],
    requestBody: FILE_BODY,
    responses: answersOrFile(arrayOf(rowSchema(BREAK_COLUMNS))),
  };
}

/** Any one command with its type, as a batch holds it. */
export function anyCommandSchema(): JsonSchema {
  const withType = ({ type, fields }: CommandDeclaration): JsonSchema => {
    const { properties, required = [], ...schema } = schemaOf(fields, Annotations);
    const typed = { type: { type: 'string', enum: [type] }, ...properties } as const;
    return { title: type, ...bodySchema({ ...schema, properties: typed, required: ['type', ...required] }) };
  };
  return { oneOf: [...catalogue.commands.values()].map(withType) };
}

/** The operations that follow from the declarations of commands, views, explainers and imports. */
export function declaredOperations(): Operation[] {
  const views = [...catalogue.views.values()];
  return [
    ...[...catalogue.commands.values()].map(issuing),
    ...views.map(showing),
    ...importKinds().map(importing),
    ...reconciliationKinds().map(reconciling),
    ...[...catalogue.explainers.values()].flatMap((explainer) => [explaining(explainer), evidencing(explainer)]),
    ...views.map(comparing),
  ];
}
