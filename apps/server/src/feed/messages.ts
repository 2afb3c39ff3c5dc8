import { jsonInSlices } from '../http/json-in-slices';

export const HEARTBEAT = Buffer.from(':\n\n');

/** One server-sent event. The id comes last, so that no reader takes it before it has all the data. */
export function eventText(event: string, data: unknown, id?: string | number): string {
  return `event: ${event}\ndata: ${JSON.stringify(data)}\n${id === undefined ? '' : `id: ${id}\n`}\n`;
}

/** Sets the id that a reader sends when it reconnects. With no data, it raises no event. */
export const idText = (id: string): string => `id: ${id}\n\n`;

/** As eventText, for data whose JSON may take long to write, or be longer than a string can be. */
export async function longEvent(event: string, data: object, id: string): Promise<Buffer> {
  const json = await jsonInSlices(data);
  return Buffer.concat([Buffer.from(`event: ${event}\ndata: `), ...json, Buffer.from(`\n${idText(id)}`)]);
}
