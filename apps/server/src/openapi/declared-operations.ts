import { catalogue, Times } from '@rollbook/back-office';
import { type ImportKindEntry } from '@rollbook/client';
import {
  Annotations,
  type CommandDeclaration,
  type ExplainerDeclaration,
  schemaOf,
  type ViewDeclaration,
} from '@rollbook/declarations';
import { ImportOptions } from '@rollbook/files';
import { importKinds } from '../routes/catalogue-listing';
import { DiffParameters, UploadParameters, ViewParameters, WriteParameters } from '../routes/parameters';
import { MEDIA_TYPES } from '../routes/view-page';
import { answers, answersWith, asText, inHeader, inQuery, json, type Operation, outcomes, WHO } from './operation';
import { arrayOf, bodySchema, ref, rowSchema } from './schemas';

const header = (description: string): object => ({ description, schema: { type: 'string' } });

const PAGE_HEADERS = {
  'Rollbook-As-Of': header('The business date of the rows.'),
  'Rollbook-Known-At': header('The log position of the rows.'),
  'Rollbook-Total': header('The number of rows in all pages.'),
  'Rollbook-Notes': header('What to know beside the rows, as a percent-encoded JSON array.'),
  Link: header('The next page, at the same business date and log position.'),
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
  const rows = json({ oneOf: [arrayOf(rowSchema(view.columns)), ref('Table')] });
  return {
    method: 'get',
    path: `/v1/views/${view.name}`,
    operationId: `show-${view.name}`,
    tags: [catalogue.areaOf(view)],
    summary: view.summary,
    description: view.openToConsumers ? WHO.anyRole : WHO.readers,
    parameters: [...inQuery(view.keys, view.example), ...inQuery(ViewParameters)],
    responses: answers({ ...rows, ...asText(MEDIA_TYPES.csv), [MEDIA_TYPES.xlsx]: {} }, PAGE_HEADERS),
  };
}

function comparing(view: ViewDeclaration): Operation {
  return {
    ...showing(view),
    path: `/v1/diffs/${view.name}`,
    operationId: `diff-${view.name}`,
    tags: ['Comparisons'],
    summary: `How ${view.name} differs between two points of knowledge.`,
    parameters: [...inQuery(view.keys, view.example), ...inQuery(DiffParameters)],
    responses: answersWith('Diff'),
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
    parameters: [...inQuery(keys, example), ...inQuery(Times)],
    responses: answersWith('Explanation'),
  };
}

function importing({ kind, summary, options }: ImportKindEntry): Operation {
  return {
    method: 'post',
    path: `/v1/imports/${kind}`,
    operationId: `import-${kind}`,
    tags: ['Files and batches'],
    summary,
    description: `The body is the file itself: CSV, TSV or xlsx. ${WHO.writers}`,
    parameters: [...inQuery(UploadParameters), ...inQuery(ImportOptions).filter(({ name }) => options.includes(name))],
    requestBody: {
      required: true,
      content: { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } },
    },
    responses: outcomes('ImportReport'),
  };
}

/** The operations that follow from the declarations of commands, views, explainers and imports. */
export function declaredOperations(): Operation[] {
  const views = [...catalogue.views.values()];
  return [
    ...[...catalogue.commands.values()].map(issuing),
    ...views.map(showing),
    ...importKinds().map(importing),
    ...[...catalogue.explainers.values()].map(explaining),
    ...views.map(comparing),
  ];
}
