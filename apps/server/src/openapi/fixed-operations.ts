import { ReviewPaging, TypedForm } from '@rollbook/back-office';
import { schemaOf } from '@rollbook/declarations';
import { TableOptions } from '@rollbook/files';
import { BatchBody } from '../routes/batch-body';
import { JSON_LINES } from '../routes/media-types';
import {
  EventParameters,
  ExportParameters,
  FeedParameters,
  LevelFileParameters,
  LogParameters,
  VerifyParameters,
  WriteParameters,
} from '../routes/parameters';
import {
  answers,
  answersOrFile,
  answersWith,
  asText,
  FILE_BODY,
  HEAD_HEADERS,
  header,
  IDEMPOTENCY_KEY,
  inHeader,
  inPath,
  inQuery,
  json,
  type Operation,
  outcomes,
  WHO,
} from './operation';
import { anyObject, arrayOf, bodySchema, ref } from './schemas';

const BATCH = schemaOf(BatchBody);
const EVENT_STREAM = answers(asText('text/event-stream'));
const ANY_OBJECT = answers(json(anyObject));

const AUDIT = { method: 'get', tags: ['Audit'], description: WHO.readers } as const;
const FEED = { method: 'get', tags: ['Feeds'], responses: EVENT_STREAM } as const;
const SERVICE = { method: 'get', tags: ['Service'], description: WHO.anyRole } as const;
const OPEN: Omit<Operation, 'path' | 'operationId' | 'summary'> = {
  ...SERVICE,
  description: 'Needs no token.',
  security: [],
  responses: ANY_OBJECT,
};

/** The operations that are the same whatever is declared. */
export const FIXED_OPERATIONS: readonly Operation[] = [
  {
    method: 'post',
    path: '/v1/batches',
    operationId: 'batch',
    tags: ['Files and batches'],
    summary: 'Issue several commands, all or none.',
    description: WHO.writers,
    parameters: [...inQuery(WriteParameters), IDEMPOTENCY_KEY],
    requestBody: {
      required: true,
      content: json({ ...BATCH, properties: { ...BATCH.properties, commands: arrayOf(ref('Command')) } }),
    },
    responses: outcomes('Outcome'),
  },
  {
    method: 'post',
    path: '/v1/recognitions',
    operationId: 'recognise',
    tags: ['Files and batches'],
    summary: 'Tell which kinds of import the file in the body fits. It writes nothing.',
    description: WHO.writers,
    parameters: inQuery(TableOptions),
    requestBody: FILE_BODY,
    responses: answersWith('Recognition'),
  },
  {
    ...FEED,
    path: '/v1/feed',
    operationId: 'feed',
    summary: 'Follow a view, as a snapshot and then its changes, or the log itself.',
    description: 'For whoever may read that view, or the log.',
    parameters: [
      ...inQuery(FeedParameters),
      { name: 'keys', in: 'query', description: "The view's keys, each a parameter.", schema: anyObject },
      inHeader('Last-Event-ID', 'The id of the last message applied.'),
    ],
  },
  {
    ...FEED,
    path: '/v1/feed/position',
    operationId: 'feed-position',
    summary: 'Learn whenever the log has grown or the date has changed.',
    description: WHO.anyRole,
  },
  {
    ...AUDIT,
    path: '/v1/log',
    operationId: 'log',
    summary: 'List the latest events by type, actor, time or subject.',
    parameters: inQuery(LogParameters),
    responses: answersOrFile(ref('Log')),
  },
  {
    ...AUDIT,
    path: '/v1/log/{position}',
    operationId: 'event',
    summary: 'One event in full, with the history of its fact.',
    parameters: [inPath('position', 'Its place in the log.'), ...inQuery(EventParameters)],
    responses: answersWith('EventDetail'),
  },
  {
    ...AUDIT,
    path: '/v1/proposals/{proposal}',
    operationId: 'review',
    summary: 'A proposal, and what approving it would change.',
    parameters: [inPath('proposal', 'Its number.'), ...inQuery(ReviewPaging)],
    responses: answersWith('Review'),
  },
  {
    ...AUDIT,
    path: '/v1/verify',
    operationId: 'verify',
    summary: 'Check that the record is untouched.',
    parameters: inQuery(VerifyParameters),
    responses: answersOrFile(ref('Verification')),
  },
  {
    ...AUDIT,
    path: '/v1/export',
    operationId: 'export',
    summary: 'The log as JSON Lines, one envelope a line.',
    parameters: inQuery(ExportParameters),
    responses: answers(asText(JSON_LINES), HEAD_HEADERS),
  },
  {
    ...AUDIT,
    path: '/v1/level-file',
    operationId: 'level-file',
    summary: "A day's published levels, with the log's head hash.",
    description: WHO.consumers,
    parameters: inQuery(LevelFileParameters),
    responses: answers(asText('text/csv'), {
      ...HEAD_HEADERS,
      'Rollbook-Signature': header('The Ed25519 signature of the CSV, in base64.'),
    }),
  },
  {
    ...AUDIT,
    path: '/v1/head',
    operationId: 'head',
    summary: 'The number and hash of the last event, signed where the server has a key.',
    description: WHO.consumers,
    responses: answersWith('Head'),
  },
  {
    ...SERVICE,
    path: '/v1/public-key',
    operationId: 'public-key',
    summary: "The key that checks this server's signatures.",
    responses: answers(asText('application/x-pem-file')),
  },
  {
    ...SERVICE,
    method: 'post',
    path: '/v1/interpretations',
    operationId: 'interpret',
    summary: 'Read what someone has typed in a form, such as 10m or today. It writes nothing.',
    description: WHO.consumers,
    requestBody: { required: true, content: json(bodySchema(schemaOf(TypedForm))) },
    responses: answersWith('Interpretation'),
  },
  { ...SERVICE, path: '/v1/me', operationId: 'me', summary: 'Whose token this is.', responses: answersWith('Me') },
  {
    ...SERVICE,
    path: '/v1/catalogue',
    operationId: 'catalogue',
    summary: 'The commands, views, explainers and imports that this role may use.',
    responses: answersWith('Catalogue'),
  },
  { ...SERVICE, path: '/v1/openapi.json', operationId: 'openapi', summary: 'This document.', responses: ANY_OBJECT },
  {
    ...SERVICE,
    path: '/metrics',
    operationId: 'metrics',
    summary: 'Metrics, for Prometheus.',
    description: WHO.monitors,
    responses: answers(asText('text/plain')),
  },
  {
    ...OPEN,
    path: '/v1/sign-in',
    operationId: 'sign-in',
    summary: 'How a page signs someone in.',
    responses: answersWith('SignInSettings'),
  },
  { ...OPEN, path: '/health', operationId: 'health', summary: 'Whether the process is up.' },
  { ...OPEN, path: '/health/ready', operationId: 'ready', summary: 'Whether the ledger can be read.' },
];
