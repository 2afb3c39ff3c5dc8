// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- Every program that imports this file needs the types.
/// <reference path="./saxen.d.ts" />
import { Refusal } from '@rollbook/conventions';
import { Parser } from 'saxen';
import { type Pace } from '../pace';
import { type Archive, damagedArchive } from './archive';

/** Names come without their namespace's prefix. */
export interface XmlHandlers {
  open(name: string, attribute: (name: string) => string | undefined): void;
  close?(name: string, text: string): void;
}

/** No cell is near this long. The parser would go over an unfinished tag or text again for every chunk. */
const MOST_BYTES_WITHOUT_A_TAG = 2 ** 20;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Reads one XML file of a workbook as it is unpacked. `close` gets the text since the last opening tag. */
export async function readXmlPart(archive: Archive, part: string, pace: Pace, handlers: XmlHandlers): Promise<void> {
  if (!archive.names.includes(part)) return;
  let [text, bytesWithoutATag] = ['', 0];
  const parser = new Parser()
    .on('openTag', (name, attributes, decode) => {
      [text, bytesWithoutATag] = ['', 0];
      handlers.open(localName(name), (wanted) => {
        const all = attributes() || {};
        const value =
          all[wanted] ?? (wanted === 'id' ? Object.entries(all).find(([key]) => key.endsWith(':id'))?.[1] : undefined);
        return value && decode(value);
      });
    })
    .on('text', (more, decode) => (text += decode(more)))
    .on('cdata', (more) => (text += more))
    .on('closeTag', (name) => handlers.close?.(localName(name), text));
  const feed = (work: () => unknown): void => {
    try {
      work();
    } catch (error) {
      throw error instanceof Refusal ? error : damagedArchive();
    }
  };
  const decoder = new TextDecoder();
  for await (const chunk of archive.stream(part)) {
    if ((bytesWithoutATag += chunk.length) > MOST_BYTES_WITHOUT_A_TAG + chunk.length) throw damagedArchive();
    feed(() => parser.write(decoder.decode(chunk, { stream: true })));
    if (pace.isDue) await pace.pause();
  }
  feed(() => parser.end());
}
