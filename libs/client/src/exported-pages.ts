import { linesOf } from './lines';
import { type Transport } from './transport';
import type { Envelope } from './wire';

/** Every line of an export but its last ends so. */
const MORE_FOLLOWS = ' }';

/** Behind a proxy, a broken connection can look like the end. So the end is checked against the header and the last line. */
export async function* exportedPages(
  transport: Transport,
  after: number,
  afterHash: string | undefined,
): AsyncIterable<readonly Envelope[]> {
  const call = { path: '/v1/export', query: { after, afterHash } };
  const { body, headers } = await transport.stream(call, 'application/x-ndjson');
  const end = Number(headers.get('rollbook-known-at'));
  let [reached, lastLine] = [after, ''];
  try {
    for await (const lines of linesOf(body)) {
      const page = lines.map((line) => JSON.parse(line) as Envelope);
      [reached, lastLine] = [page.at(-1)?.position ?? reached, lines.at(-1) ?? lastLine];
      yield page;
    }
    if (reached < end || lastLine.endsWith(MORE_FOLLOWS)) throw new Error(`the export stopped at event ${reached}`);
  } catch (error) {
    throw transport.failure(error);
  }
}
