import { type FastifyRequest } from 'fastify';
import { HttpRefusal } from '../http/problems';
import { type RowFormat } from './parameters';

export const MEDIA_TYPES = {
  json: 'application/json',
  csv: 'text/csv',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
} as const;

export const JSON_LINES = 'application/x-ndjson';

export function acceptedFormat(request: FastifyRequest): RowFormat {
  const preferred = request.type(Object.values(MEDIA_TYPES));
  const format = (['json', 'csv', 'xlsx'] as const).find((each) => MEDIA_TYPES[each] === preferred);
  if (format) return format;
  throw new HttpRefusal(406, 'not-acceptable', `Accept must allow one of ${Object.values(MEDIA_TYPES).join(', ')}.`);
}
