import { type DecimalString, type IsoDate } from '@rollbook/conventions';
import { type Tier } from '@rollbook/indices';
import { wordsIn } from '../../cells/cell';
import { partAuctionName, readAuctionLabel } from '../../names/auction-labels';
import { findByTopic } from '../../tables/column-topics';
import { dateIfAny, dates } from '../../tables/date-columns';
import { findColumns, requireColumn, textAt, unreadable } from '../../tables/named-columns';
import { accountForOtherColumns } from '../../tables/other-columns';
import { creditEventKindIn } from '../credit-events/credit-events';
import { ABOUT_ENTITY, ENTITY_HEADINGS, requireEntityColumn, requireEntityName } from '../entities';
import { measured, PERCENTS_OF_PAR } from '../rate-columns';
import { type Reading } from '../reading';
import { withdrawnRows } from '../row-words';

export const AUCTION_HEADINGS = {
  entity: ['entity', 'reference entity', 'auction name', ...ENTITY_HEADINGS, 'auction'],
  auctionDate: ['auction date', 'date'],
  recoveryPct: ['final price', 'recovery', 'recovery rate', 'auction price', 'auction final price', 'price'],
  tier: ['tier', 'seniority', 'rank', 'ranking'],
  label: ['box title', 'auction type', 'type', 'product', 'transaction type'],
  bucket: ['bucket', 'maturity bucket', 'bucket number'],
  through: [
    'through',
    'bucket end',
    'bucket end date',
    'maturity bucket end date',
    'bucket date',
    'limitation date',
    'end date',
  ],
  settlementDate: ['settlement date', 'auction settlement date', 'cash settlement date', 'settle date'],
  determinationDate: ['determination date', 'event determination date', 'edd'],
  kind: ['credit event', 'credit event type', 'event type', 'kind'],
  redCode: ['red code', 'red'],
  status: ['status'],
};
/** The stages of an auction before its final price, and who took part. */
const ABOUT_AUCTION =
  /^(?:imm|noi|multiplefinalprices|(?:initial|inside)market.*|(?:net)?openinterest.*|(?:numberof)?(?:dealers|bidders|participants)|adjustmentamounts?|year|(?:(?:credit)?event|default)date)$/;

/** One row of a file of auction results. */
export interface AuctionResult {
  readonly line: number;
  /** As the file has it. */
  readonly name: string;
  /** What the entity may be known as, best first. */
  readonly names: readonly string[];
  readonly date: IsoDate;
  readonly tiers: readonly Tier[];
  /** Set where the tier is SECDOM, which is that of a loan or of a secured bond. */
  readonly mayBeSecured: boolean;
  readonly isBucket: boolean;
  /** The last maturity of its bucket. */
  readonly through: IsoDate | undefined;
  readonly recoveryPct: DecimalString;
  readonly settlementDate: IsoDate | undefined;
  readonly determinationDate: IsoDate | undefined;
  readonly kind: string | undefined;
}

export async function auctionResults(reading: Reading): Promise<AuctionResult[]> {
  const { table } = reading;
  const columns = { ...findColumns(table, AUCTION_HEADINGS), tier: findByTopic(table, 'tier') };
  const nameColumn = requireEntityColumn(reading, AUCTION_HEADINGS.entity);
  const dateColumn = requireColumn(table, AUCTION_HEADINGS, 'auctionDate');
  const priceColumn = requireColumn(table, AUCTION_HEADINGS, 'recoveryPct');
  const bucketsAreDates =
    columns.bucket !== undefined && /\d{4}|\d\d\D\d\d\D\d\d/.test(String(table.sampleOf(columns.bucket)[0]));
  const throughColumn =
    columns.through ?? (bucketsAreDates ? columns.bucket : findByTopic(table, 'maturity', 'through'));
  const dateAt = await dates(table, dateColumn, throughColumn, columns.settlementDate, columns.determinationDate);
  const [priceAt, withdrawnAt] = [measured(reading, priceColumn, PERCENTS_OF_PAR), withdrawnRows(reading)];
  const harmless = new RegExp(`${ABOUT_ENTITY.source}|${ABOUT_AUCTION.source}`);
  await accountForOtherColumns(table, { headings: harmless, topics: ['currency'] });
  const results: AuctionResult[] = [];
  await table.eachRow((row) => {
    const recoveryPct = priceAt(row);
    const cause = withdrawnAt(row) ?? (recoveryPct === undefined ? 'No final price' : undefined);
    if (recoveryPct === undefined || cause !== undefined) {
      reading.skip(row.line, cause ?? '', textAt(row, nameColumn));
      return;
    }
    const name = requireEntityName(row, nameColumn);
    const parted = partAuctionName(name);
    const texts = [columns.tier, columns.label].map((column) => reading.wordAt(row, column) ?? '');
    const [ofTier, label] = [readAuctionLabel(texts[0] ?? ''), readAuctionLabel(texts[1] ?? '')];
    if (columns.tier !== undefined && ofTier.tiers.length === 0 && ofTier.rest !== '') {
      throw unreadable(
        table,
        columns.tier,
        'unsettled-column',
        'a tier such as senior or subordinated, or a word that --map makes one',
        texts[0] ?? '',
      );
    }
    const labels = [ofTier, label, parted.label];
    const [through, kind] = [dateIfAny(dateAt, row, throughColumn), reading.wordAt(row, columns.kind)];
    results.push({
      line: row.line,
      name,
      names: [textAt(row, columns.redCode) ?? '', name, parted.entity, label.rest].filter((each) => each !== ''),
      date: dateAt(row, dateColumn),
      tiers: labels.map(({ tiers }) => tiers).find(({ length }) => length > 0) ?? ['senior'],
      mayBeSecured: texts.some((text) => wordsIn(text) === 'secdom'),
      isBucket: labels.some(({ isBucket }) => isBucket) || (through ?? textAt(row, columns.bucket)) !== undefined,
      through,
      recoveryPct,
      settlementDate: dateIfAny(dateAt, row, columns.settlementDate),
      determinationDate: dateIfAny(dateAt, row, columns.determinationDate),
      kind: kind && creditEventKindIn(kind),
    });
  });
  return results;
}
