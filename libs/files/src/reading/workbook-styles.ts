import { type Pace } from '../pace';
import { type Archive } from './archive';
import { readXmlPart } from './xml-part';

/** A workbook stores dates and percentages as plain numbers, and only a cell's style tells them apart. */
export type NumberStyle = 'date' | 'percent' | undefined;

const BUILT_IN_PERCENTS = /^(?:9|10)$/;
const BUILT_IN_DATES = /^(?:1[4-7]|22|2[7-9]|3[016]|5[0-478])$/;
const LITERALS = /"[^"]*"|[\\_*].|\[[^\]]*\]/g;

function styleOf(id: string, code: string | undefined): NumberStyle {
  if (code === undefined) return BUILT_IN_PERCENTS.test(id) ? 'percent' : BUILT_IN_DATES.test(id) ? 'date' : undefined;
  const pattern = code.slice(0, 255).replace(LITERALS, '');
  if (pattern.includes('%')) return 'percent';
  return /yy|d|mmm/i.test(pattern) && !/[#?]|standard/i.test(pattern) ? 'date' : undefined;
}

/** By the number of the style. */
export async function readNumberStyles(archive: Archive, part: string, pace: Pace): Promise<NumberStyle[]> {
  const codes = new Map<string | undefined, string | undefined>();
  const styles: NumberStyle[] = [];
  let isInCellStyles = false;
  await readXmlPart(archive, part, pace, {
    open(name, attribute) {
      if (name === 'numFmt') codes.set(attribute('numFmtId'), attribute('formatCode'));
      if (name === 'cellXfs') isInCellStyles = true;
      if (name !== 'xf' || !isInCellStyles) return;
      const id = attribute('numFmtId') ?? '0';
      styles.push(styleOf(id, codes.get(id)));
    },
    close(name) {
      if (name === 'cellXfs') isInCellStyles = false;
    },
  });
  return styles;
}
