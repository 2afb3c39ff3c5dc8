// Compiled and never run. Each expected error is a mistake that the client's types must catch.
import {
  type Cell,
  type Command,
  type CommandInput,
  type Desk,
  type KeysInput,
  RollbookClient,
  type RollbookError,
  type Row,
  type Submission,
  type Table,
  type ViewCopy,
  type ViewRequest,
} from '@rollbook/client';

export async function mistakes(client: RollbookClient, error: RollbookError): Promise<unknown> {
  await client.command({ type: 'RecordFixing', name: 'ESTR', date: '2024-01-02', value: 3.9, reason: 'Late' });
  // @ts-expect-error A misspelt field.
  await client.command({ type: 'RecordFixing', name: 'ESTR', date: '2024-01-02', vlaue: 3.9 });
  // @ts-expect-error A field of another command, in a batch.
  await client.submit({ commands: [{ input: { type: 'RecordFixing', series: 41 } }, { input: { type: 'Void' } }] });
  // @ts-expect-error A misspelt key.
  await client.show({ view: 'fixings', keys: { nmae: 'ESTR' } });
  // @ts-expect-error A key for a view that takes none.
  await client.show({ view: 'families', keys: { name: 'ESTR' } });
  // @ts-expect-error A misspelt key of a feed.
  client.subscribe({ view: 'fixings', keys: { nmae: 'ESTR' } }, () => undefined);
  // @ts-expect-error A misspelt key of a figure.
  await client.explain({ figure: 'level', keys: { bencmark: 'steepener' } });
  // @ts-expect-error A misspelt view.
  await client.rows({ view: 'fixing' });
  // @ts-expect-error A misspelt code.
  error.is('unknown-veiw');

  const [shown] = (await client.show({ view: 'fixings' })).rows;
  const position: number | null | undefined = shown?.position;
  // @ts-expect-error A decimal is a string.
  const value: number | null | undefined = shown?.value;
  // @ts-expect-error A misspelt column.
  const misspelt = (await client.rows({ view: 'fixings' }))[0]?.vlaue;

  await client.command({ type: 'RecordFixing', name: 'ESTR', date: '2024-01-02', value: 3.9 } satisfies Command);
  // @ts-expect-error A required field is missing.
  await client.command({ type: 'RecordFixing', name: 'ESTR', value: 3.9 } satisfies Command);
  return [position, value, misspelt, error.is('unknown-view')];
}

/** As it could be written against the first release. */
export async function earlier(
  client: RollbookClient,
  text: string,
  input: CommandInput,
  keys: KeysInput,
  raw: unknown,
) {
  const desk: Desk = client;
  const request: ViewRequest = { view: text, keys };
  const submission: Submission = { commands: [{ input: raw }] };
  const table: Table = await client.show({ view: 'fixings', keys });
  const cells: (Cell | undefined)[] = (await client.show({ view: 'fixings' })).rows.map((row) => row[text]);
  const rows: readonly Row[] = (await client.page(request, { limit: 1 })).rows;
  await client.show({ view: text, keys: { anything: 1 } });
  await client.show({ view: 'families', keys });
  await client.show({ view: text ? 'fixings' : 'versions', keys: { name: 'ESTR', series: 41 } });
  await client.show({ view: 'a-later-view', keys: { anything: 1 } });
  await client.command(input);
  await client.command({ type: text, anything: 1 });
  await client.command({ type: 'ALaterCommand', anything: 1 });
  await client.command({ type: 'RecordFixing', ...keys });
  await client.command({ ...input, commandId: 'first' });
  await client.command({ type: 'RollSeries', family: rows[0]?.family, series: '41', date: raw });
  await client.command({ type: text ? 'Void' : 'RecordFixing', position: 1, name: 'ESTR' });
  await client.command(JSON.parse(text));
  await client.submit(submission);
  await client.submit({ commands: [input].map((each) => ({ input: each })) });
  await client.submit({ commands: [{ input: raw, line: 1 }, { input: { type: 'Void', position: 1 } }], dryRun: true });
  client.subscribe({ view: 'fixings' }, (copy: ViewCopy) => void copy.rows);
  const issue = <Input extends CommandInput>(command: Input) => client.command(command);
  const read = <Name extends string>(view: Name): Promise<Table> => client.show({ view });
  const asked: Parameters<RollbookClient['show']>[0] = request;
  const sent: Parameters<RollbookClient['command']>[0] = input;
  return [desk, table, cells, issue, read, asked, sent, (error: RollbookError) => error.code === 'a-later-code'];
}

export class LoggingClient extends RollbookClient {
  override command(input: CommandInput) {
    return super.command(input);
  }
}
