import { EXCEL_EPOCH } from '../cells/dates';
import { type Pace } from '../pace';
import { type Archive, damagedArchive } from './archive';
import { type Sheet } from './sheet';
import { readSheetRows } from './workbook-sheet';
import { readNumberStyles } from './workbook-styles';
import { readXmlPart } from './xml-part';

const WORKBOOK = 'xl/workbook.xml';

export const isWorkbook = ({ names }: Archive): boolean => names.some((name) => name.startsWith('xl/'));

/** The files that the workbook refers to, by the id of each reference and by its kind, such as "styles". */
async function readParts(archive: Archive, pace: Pace): Promise<Map<string | undefined, string>> {
  const parts = new Map<string | undefined, string>();
  await readXmlPart(archive, 'xl/_rels/workbook.xml.rels', pace, {
    open(name, attribute) {
      const target = name === 'Relationship' ? attribute('Target') : undefined;
      if (target === undefined) return;
      const part = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
      parts.set(attribute('Id'), part).set(attribute('Type')?.split('/').at(-1), part);
    },
  });
  return parts;
}

async function readSharedStrings(archive: Archive, part: string, pace: Pace): Promise<string[]> {
  const strings: string[] = [];
  let [string, isPronunciation] = ['', false];
  await readXmlPart(archive, part, pace, {
    open(name) {
      if (name === 'si') [string, isPronunciation] = ['', false];
      if (name === 'rPh') isPronunciation = true;
    },
    close(name, text) {
      if (name === 't' && !isPronunciation) string += text;
      if (name === 'si') strings.push(string.replaceAll('_x000D_', '').trim());
    },
  });
  return strings;
}

export async function readWorkbook(archive: Archive, pace: Pace): Promise<Sheet[]> {
  const parts = await readParts(archive, pace);
  const listed = new Map<string | undefined, string>();
  let epoch = EXCEL_EPOCH;
  await readXmlPart(archive, WORKBOOK, pace, {
    open(name, attribute) {
      if (name === 'workbookPr' && ['1', 'true'].includes(attribute('date1904') ?? '')) epoch = '1904-01-01';
      if (name === 'sheet') listed.set(parts.get(attribute('id')), attribute('name') ?? '');
    },
  });
  if (listed.size === 0) throw damagedArchive();
  const strings = await readSharedStrings(archive, parts.get('sharedStrings') ?? 'xl/sharedStrings.xml', pace);
  const styles = await readNumberStyles(archive, parts.get('styles') ?? 'xl/styles.xml', pace);
  const context = { archive, pace, strings, styles, epoch, cellCount: 0 };
  const sheets: Sheet[] = [];
  for (const [part, name] of listed) {
    if (part === undefined || !archive.names.includes(part)) throw damagedArchive();
    sheets.push({ name, rows: await readSheetRows(context, part) });
  }
  return sheets;
}
