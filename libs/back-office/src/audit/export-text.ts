import { type Envelope } from '@rollbook/event-log';

/** How a line ends when another follows. JSON ignores the space, so the line is still just its event. */
const MORE_FOLLOWS = ' }';

/** True of every line of an export but its last. Exports of the first release have no such mark. */
export const saysMoreFollows = (line: string): boolean => line.endsWith(MORE_FOLLOWS);

/** An export as JSON Lines, in pieces. Wherever it is cut short, its last line is broken or says that more follows. */
export async function* exportText(pages: AsyncIterable<readonly Envelope[]>): AsyncIterable<string> {
  let held: string | undefined;
  for await (const page of pages) {
    let text = '';
    for (const envelope of page) {
      if (held !== undefined) text += `${held.slice(0, -1)}${MORE_FOLLOWS}\n`;
      held = JSON.stringify(envelope);
    }
    if (text !== '') yield text;
  }
  if (held !== undefined) yield `${held}\n`;
}
