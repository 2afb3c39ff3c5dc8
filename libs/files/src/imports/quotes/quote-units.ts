import { LEAST_PLAIN_BP } from '../../cells/numbers';
import { ambiguousUnit } from '../../tables/amounts';
import { sizesOf } from '../../tables/figures';
import { type Reading } from '../reading';
import { type Source } from './quote-values';

const PLAIN_PRICES = { least: 20, most: 150 };
const PLAIN_UPFRONTS = { least: 1, most: 100 };
/** Spreads that are typically below this are in doubt, however wide a few of them are. */
const LEAST_TYPICAL_BP = 5;
/** Percent and basis points are a hundredfold apart, so spreads within this ratio are in one unit. */
const SAME_UNIT_RATIO = 10;
const NEAR_PAR = 10;
const LARGE_MOVE_RATIO = 1.6;

const spreadSizes = ({ plain }: Source) => sizesOf(plain.get('spread') ?? []);

function doubtOfSpreads(source: Source, plainlyBp: readonly number[]): string | undefined {
  const sizes = spreadSizes(source);
  if (!sizes) return undefined;
  const { typical, largest } = sizes;
  const { recordedBp, hasPercentSigns } = source;
  const isNear = (bp: number): boolean => typical * SAME_UNIT_RATIO > bp;
  const isPlainlyBp = largest >= LEAST_PLAIN_BP && typical >= LEAST_TYPICAL_BP;
  const isSettled = recordedBp ? isNear(recordedBp) || isPlainlyBp : isPlainlyBp || plainlyBp.some(isNear);
  if (isSettled && !hasPercentSigns) return undefined;
  const held = recordedBp ? ` The ledger holds ${recordedBp} bp.` : '';
  return `gives no unit for ${hasPercentSigns ? largest : typical}, which could be percent or basis points.${held} Give --unit percent, --unit bp or --unit fraction.`;
}

/** Figures that all lie near par, and far from the spread that the ledger holds, are likelier to be prices. */
function doubtOfKind({ column, plain, recordedBp }: Source): string | undefined {
  const values = plain.get('spread') ?? [];
  if (column.name.quotedIn !== undefined || !recordedBp || values.length === 0) return undefined;
  const isPrice = (value: number): boolean =>
    Math.abs(value - 100) <= NEAR_PAR && Math.max(value / recordedBp, recordedBp / value) > LARGE_MOVE_RATIO;
  if (!values.every(isPrice)) return undefined;
  return `has ${values[0] ?? ''}, which looks like a price, as the ledger holds a spread of ${recordedBp} bp. Say what it is with --quoted-in spread or --quoted-in price.`;
}

function doubtOfPrices({ column, plain }: Source): string | undefined {
  const price = sizesOf(plain.get('price') ?? [])?.largest;
  const least = column.name.tranche === undefined ? PLAIN_PRICES.least : PLAIN_UPFRONTS.least;
  if (price === undefined || (price >= least && price <= PLAIN_PRICES.most)) return undefined;
  const asSpread = column.name.quotedIn === undefined ? ', or for spreads, --quoted-in spread' : '';
  return `has ${price}, which is unlikely as a price in percent of par. Give --unit percent or --unit fraction${asSpread}.`;
}

function doubtOfUpfronts({ plain }: Source, largestOfAll: number): string | undefined {
  const upfront = sizesOf(plain.get('upfront') ?? [])?.largest;
  if (upfront === undefined || (largestOfAll >= PLAIN_UPFRONTS.least && upfront <= PLAIN_UPFRONTS.most))
    return undefined;
  return `gives no unit for ${upfront}, which is unlikely as an upfront in percent. Give --unit percent, --unit bp or --unit fraction.`;
}

/** Once every row is read: doubts each column whose unit neither its size, its neighbours nor the ledger settles. */
export async function doubtQuoteUnits(
  { table, findings, options }: Reading,
  sources: readonly Source[],
): Promise<void> {
  const plainlyBp: number[] = [];
  let largestUpfront = 0;
  await table.pace.each(sources, (source) => {
    const typical = spreadSizes(source)?.typical ?? 0;
    if (typical >= LEAST_PLAIN_BP) plainlyBp.push(typical);
    largestUpfront = Math.max(largestUpfront, sizesOf(source.plain.get('upfront') ?? [])?.largest ?? 0);
  });
  await table.pace.each(sources, (source) => {
    const doubt = doubtOfSpreads(source, plainlyBp) ?? doubtOfPrices(source) ?? doubtOfUpfronts(source, largestUpfront);
    if (doubt !== undefined) findings.doubt(ambiguousUnit(table, source.column.column, doubt));
    const ofKind = options.quotedIn === undefined ? doubtOfKind(source) : undefined;
    if (ofKind !== undefined) findings.doubt(ambiguousUnit(table, source.column.column, ofKind, 'quotedIn'));
  });
}
