import { type CommandEntry } from '@rollbook/client';
import { type Fields, fieldsOf, formValueOf } from '../forms/form-value';

/** How an event is corrected. */
export interface Correction {
  /** The command that records such an event. */
  readonly command: string;
  /** The fields that say which fact it is. Another value there would be another fact, so the form does not offer them. */
  readonly key: readonly string[];
}

const TENOR_DAY = ['family', 'series', 'tenor', 'date'];
const STRIKE = ['expiry', 'strikePrice', 'strikeBp'];

/** By the type of the event. */
export const CORRECTIONS: Readonly<Record<string, Correction>> = {
  QuoteRecorded: { command: 'RecordQuote', key: [...TENOR_DAY, 'version'] },
  SingleNameQuoteRecorded: { command: 'RecordSingleNameQuote', key: ['entity', 'tier', 'tenor', 'date'] },
  TrancheQuoteRecorded: { command: 'RecordTrancheQuote', key: [...TENOR_DAY, 'tranche'] },
  BaseCorrelationRecorded: { command: 'RecordBaseCorrelation', key: [...TENOR_DAY, 'detachPct'] },
  OptionQuoteRecorded: { command: 'RecordOptionQuote', key: [...TENOR_DAY, ...STRIKE, 'kind'] },
  VolatilityRecorded: { command: 'RecordVolatility', key: [...TENOR_DAY, ...STRIKE] },
  FixingRecorded: { command: 'RecordFixing', key: ['name', 'date'] },
  CreditEventDeclared: { command: 'DeclareCreditEvent', key: ['entity'] },
  AuctionRecoverySet: { command: 'SetAuctionRecovery', key: ['entity', 'tier'] },
  NoAuctionDecided: { command: 'RecordNoAuction', key: ['entity', 'tier'] },
  VersionAnnounced: { command: 'AnnounceVersion', key: ['family', 'series', 'version'] },
  TradeBooked: { command: 'BookTrade', key: ['trade'] },
  TradeUnwound: { command: 'UnwindTrade', key: ['trade'] },
  TradeTransferred: { command: 'TransferTrade', key: ['trade', 'date'] },
  OptionBooked: { command: 'BookOption', key: ['trade'] },
  OptionExercised: { command: 'ExerciseOption', key: ['trade'] },
  OptionClosedOut: { command: 'CloseOutOption', key: ['trade'] },
};

/** The form of a command, filled in so that it would record this event again. */
export function fieldsRecording(data: unknown, { schema }: CommandEntry): Fields {
  const fields = fieldsOf(formValueOf(schema, data));
  const { trade, part } = fields;
  // A command names a spun-off or exercised position as "T-1/Acme Corp".
  return typeof trade === 'string' && typeof part === 'string' ? { ...fields, trade: `${trade}/${part}` } : fields;
}
