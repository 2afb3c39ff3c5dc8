const PIECE_LENGTH = 1 << 20;

export const HEARTBEAT = Buffer.from(':\n\n');

/** One server-sent event. The id comes last, so that no reader takes it before it has all the data. */
export function eventText(event: string, data: unknown, id?: string | number): string {
  return `event: ${event}\ndata: ${JSON.stringify(data)}\n${id === undefined ? '' : `id: ${id}\n`}\n`;
}

/** The same for data given as parts of its JSON, which together may be longer than a string can be. */
export function longEvent(event: string, json: Iterable<string>, id: string): Buffer {
  const pieces: Buffer[] = [];
  let text = `event: ${event}\ndata: `;
  for (const part of json) {
    text += part;
    if (text.length < PIECE_LENGTH) continue;
    pieces.push(Buffer.from(text));
    text = '';
  }
  return Buffer.concat([...pieces, Buffer.from(`${text}\nid: ${id}\n\n`)]);
}
