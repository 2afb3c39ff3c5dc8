import { parseTenor } from '@rollbook/conventions';
import { wordsIn } from '../cells/cell';
import { isPlainlyDate, looksLikeDate } from '../cells/dates';
import { currencyNamed, currencyPairNamed } from '../cells/money';
import { looksLikeNumber } from '../cells/numbers';
import { dealWordIn } from '../names/deal-words';
import { partTranche } from '../names/tranche-names';
import { type Table } from './table';

interface Signs {
  /** The words of a heading that speak of it. */
  readonly heading: RegExp;
  /** Whether a value speaks of it, under whatever heading. */
  readonly cell?: (text: string) => boolean;
  /** Whether a value speaks of it so plainly that one is enough, in a column of words. */
  readonly loneCell?: (text: string) => boolean;
  /** Set where it is always said in words, so that a column of numbers under such a heading is something else. */
  readonly isWords?: boolean;
}

const says = (pattern: RegExp) => (text: string) => pattern.test(wordsIn(text));
const isTrancheName = says(/^(?:equity|(?:junior |senior )?mezz(?:anine)?|super senior)(?: tranche)?$/);
const isTranchePoints = (text: string): boolean =>
  !isPlainlyDate(text) && partTranche(text).tranche !== undefined && partTranche(text).rest === '';
const isDealWord = (text: string): boolean => !['ordinary', undefined].includes(dealWordIn(text));

/** What can change the meaning of a row. The first that fits a column is its topic. */
const TOPICS = {
  tranche: {
    heading: /\b(?:tranche|attach|detach|att\b|det\b|subordination)/,
    cell: (text) => isTranchePoints(text) || isTrancheName(text),
    loneCell: isTranchePoints,
  },
  option: {
    heading: /\b(?:(?:swap|op)tion|strike|expir|exercise|put call|call put)/,
    cell: says(/^(?:payer|receiver|put|call)$/),
  },
  status: {
    heading: /status|\b(?:state|cancel|delet|void|active)/,
    cell: isDealWord,
    loneCell: (text) => ['cancelled', 'unwind'].includes(dealWordIn(text) ?? ''),
  },
  action: {
    heading: /\b(?:action|event|activity|lifecycle|unwind)\b|(?:^|trade|deal|transaction|product) ?type$/,
    isWords: true,
  },
  coupon: { heading: /coupon|\b(?:cpn|fixed ?rate)\b/ },
  currency: {
    heading: /currency|\b(?:ccy|curr?|crncy|devise|wahrung)\b/,
    cell: (text) => (currencyNamed(text) ?? currencyPairNamed(text)) !== undefined,
    isWords: true,
  },
  maturity: { heading: /\bmatur|\b(?:mty|termination|end date)\b/, isWords: true },
  tenor: { heading: /\btenor|^term$/, cell: (text) => parseTenor(text) !== undefined },
  tier: {
    heading: /\b(?:tier|seniority|rank|ranking|lien)\b/,
    cell: says(/^(?:snrfor|sublt2|secdom|senior(?: unsecured)?|snr|sub|subordinated|junior|lcds)$/),
    isWords: true,
  },
  weight: { heading: /weight|\b(?:wgt|wt|wght)\b/ },
  field: {
    heading: /\b(?:field|mnemonic|measure|side|(?:quote|price|data|value) ?type)\b/,
    cell: says(
      /^(?:px \w+|chg .*|bid|ask|offer|mid|spread|price|upfront|theoretical|intrinsic|fair value|\w+ly average)$/,
    ),
    isWords: true,
  },
  unit: {
    heading: /^(?:\w+ )?(?:units?|uom|scale|multiplier)$|^unit mult/,
    cell: (text) => /^(?:%|bps|percent)$/i.test(text),
  },
  date: { heading: /\bdate\b/, cell: isPlainlyDate, isWords: true },
} satisfies Record<string, Signs>;

export type ColumnTopic = keyof typeof TOPICS;

/** What a column speaks of, by its heading or else by its values. A column of names may hold any word now and then. */
export function topicOf(table: Table, column: number): ColumnTopic | undefined {
  const [heading, sample] = [wordsIn(table.headings[column] ?? ''), table.sampleOf(column)];
  const words = sample.filter((cell) => !looksLikeNumber(cell)).map(String);
  const topics = Object.entries(TOPICS) as [ColumnTopic, Signs][];
  const holdsDates = sample.length > 0 && sample.every(looksLikeDate);
  const fitsCells = (topic: ColumnTopic, { isWords }: Signs): boolean => {
    if (topic === 'date' || (holdsDates && topic === 'maturity')) return holdsDates;
    return !isWords || words.some((word) => !isPlainlyDate(word));
  };
  const byHeading = topics.find(([topic, signs]) => signs.heading.test(heading) && fitsCells(topic, signs));
  const byCells = topics.find(
    ([, { cell }]) => cell && words.length > 0 && words.filter(cell).length * 2 >= sample.length,
  );
  const byOneCell = topics.find(
    ([, { loneCell }]) => loneCell && words.length === sample.length && words.some(loneCell),
  );
  return (byHeading ?? byCells ?? byOneCell)?.[0];
}

/** Takes the free column, if there is just one, that speaks of a topic, for a field whose headings are not there. */
export function findByTopic(table: Table, topic: ColumnTopic, field: string = topic): number | undefined {
  const [column, another] = table.freeColumns.filter((each) => topicOf(table, each) === topic);
  if (table.assigned.has(field) || column === undefined || another !== undefined) return table.assigned.get(field);
  table.take(column, field);
  return column;
}
