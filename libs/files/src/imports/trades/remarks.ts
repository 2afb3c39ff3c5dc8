import { Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { headingKey, wordsIn } from '../../cells/cell';
import { CONTRACT_TERMS } from '../../names/index-name';
import { partTranche } from '../../names/tranche-names';
import { type SheetRow } from '../../reading/sheet';
import { ignoreFlag, textAt } from '../../tables/named-columns';
import { type Contracts } from '../contracts';
import { type Reading } from '../reading';

const DESCRIPTION = /description|^ticker$/;
const COMMENT = /comments?$|notes?$|remarks?$|memo$/;
const NOT_A_NEW_TRADE =
  /\b(?:cancell?ed|cancel|cxl|void(?:ed)?|in error|duplicate|do not book|unwind|unwound|novat\w+)\b/;
const OPENS_WITH_A_STATUS = new RegExp(`^(?:(?:trade|deal|booked|full|partial) )?${NOT_A_NEW_TRADE.source}`);
const OPTION = /\b(?:payer|receiver|swaption|option|put|call)\b/;

/** What a row would be booked as. */
export interface Booked {
  readonly family: string;
  readonly series: number;
  readonly tenor: string;
  readonly tranche: string | undefined;
}

function describesOther(contracts: Contracts, text: string, booked: Booked): boolean {
  const { tranche, rest } = partTranche(text);
  if (OPTION.test(wordsIn(text)) || (tranche !== undefined && tranche !== booked.tranche)) return true;
  if (booked.tranche === undefined && /tranche|mezz|super.?senior|\bequity$/i.test(text)) return true;
  const named = contracts.names.read(rest) ?? {};
  return CONTRACT_TERMS.some((term) => (named[term] ?? booked[term]) !== booked[term]);
}

/**
 * Gives a check of a blotter's free text, which is never recorded. A description of some other contract refuses its row.
 * So does a comment that opens with a cancellation or an unwind. Further in, such a word may be about anything, and only
 * earns a note.
 */
export function remarks(reading: Reading, contracts: Contracts): (row: SheetRow, booked: Booked) => void {
  const { table, notes } = reading;
  const headed = (pattern: RegExp): number[] =>
    table.headings.flatMap((heading, at) =>
      table.useOf(at) === 'harmless' && pattern.test(headingKey(heading)) ? at : [],
    );
  const [descriptions, comments] = [headed(DESCRIPTION), headed(COMMENT)];
  return (row, booked) => {
    for (const column of descriptions) {
      const text = textAt(row, column);
      if (text === undefined || !describesOther(contracts, text, booked)) continue;
      const ours = [booked.family, booked.series, booked.tenor, booked.tranche ?? ''].join(' ').trim();
      const message = `The ${table.nameOf(column)} has ${echo(text)}, but the row would be a trade in ${ours}. Read it with --columns '${JSON.stringify({ instrument: table.labelOf(column) })}', or give ${ignoreFlag(table, column)}.`;
      throw new Refusal('conflicting-cells', message);
    }
    for (const column of [...descriptions, ...comments]) {
      const text = textAt(row, column);
      if (text === undefined || !NOT_A_NEW_TRADE.test(wordsIn(text))) continue;
      if (OPENS_WITH_A_STATUS.test(wordsIn(text))) {
        const message = `The ${table.nameOf(column)} has ${echo(text)}, so the row may not be a new trade. Read it with --columns '${JSON.stringify({ status: table.labelOf(column) })}', or give ${ignoreFlag(table, column)}.`;
        throw new Refusal('unsettled-column', message, { field: 'ignore' });
      }
      notes.add(`Line ${row.line} is booked as a new trade, though its ${table.nameOf(column)} has ${echo(text)}.`);
    }
  };
}
