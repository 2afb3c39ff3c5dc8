import { getOrCreate, groupBy, listed } from '@rollbook/conventions';
import { type EntityId, type Series } from '@rollbook/indices';
import { currencyIn } from '../../cells/money';
import { type SheetRow } from '../../reading/sheet';
import { type Columns } from '../../tables/named-columns';
import { holdersOf } from '../entities';
import { missingOption, type Reading } from '../reading';

const NO_RESTRUCTURING = /^(?:XR|NR|NO)/;

/** Vendors quote a name in several currencies and restructuring clauses, and the ledger holds one spread a day. */
export class ClauseChoice {
  readonly #holders: ReadonlyMap<EntityId, readonly Series[]>;
  /** For each name, tier and currency, the clauses that the file has. */
  readonly #clauses = new Map<string, Set<string>>();
  readonly #currencies = new Map<string, Set<string>>();

  constructor(
    private readonly reading: Reading,
    private readonly columns: Columns<'currency' | 'clause' | 'tier'>,
  ) {
    this.#holders = holdersOf(reading.facts);
    if (columns.clause === undefined) reading.refuseOptions(['clause'], 'a file with no column of clauses');
    if (columns.currency === undefined) reading.refuseOptions(['currency'], 'a file with no column of currencies');
  }

  seriesHolding(entity: EntityId): readonly Series[] {
    return this.#holders.get(entity) ?? [];
  }

  /** Notes a row's currency and clause. Call it for every row before asking which rows to skip. */
  see(row: SheetRow, entity: EntityId): void {
    const { key, currency, clause } = this.#termsAt(row, entity);
    if (currency) getOrCreate(this.#currencies, key, () => new Set<string>()).add(currency);
    if (clause) getOrCreate(this.#clauses, `${key} ${currency ?? ''}`, () => new Set<string>()).add(clause);
  }

  /** The cause to skip a row that is on other terms than the options ask for, or else than the name's index. */
  causeToSkip(row: SheetRow, entity: EntityId): string | undefined {
    const { options, table } = this.reading;
    const { key, currency, clause } = this.#termsAt(row, entity);
    const series = this.seriesHolding(entity).filter(({ family }) => family === (options.family ?? family));
    const choose = (
      field: 'currency' | 'clause',
      all: ReadonlySet<string> | undefined,
      fits: (term: string) => boolean,
    ) => {
      const terms = [...(all ?? [])];
      const [only, another] = terms.length === 1 ? terms : (groupBy(terms, fits).get(true) ?? []);
      if (only !== undefined && another === undefined) return only;
      const message = `The ${table.nameOf(this.columns[field] ?? 0)} gives a name ${listed(terms.sort())}, and its index does not say which to take. Give --${field}.`;
      throw missingOption(field, message);
    };
    const isOfIndex = (term: string): boolean => series.some((each) => each.currency === term);
    if (currency && !options.currency && series.length > 0 && !isOfIndex(currency)) {
      return `In ${currency}, unlike the name's index. To take it, give --currency`;
    }
    if (currency && currency !== (options.currency ?? choose('currency', this.#currencies.get(key), isOfIndex))) {
      return `In ${currency}, where another currency is taken`;
    }
    const fits = (term: string): boolean =>
      series.some(({ kinds }) => kinds.includes('restructuring') !== NO_RESTRUCTURING.test(term));
    const wanted =
      clause &&
      (options.clause?.toUpperCase() ?? choose('clause', this.#clauses.get(`${key} ${currency ?? ''}`), fits));
    if (clause !== wanted) return `On the clause ${clause ?? ''}, where another is taken`;
    if (clause && !options.clause && series.length > 0 && !fits(clause)) {
      this.reading.notes.add(
        `Quotes on the clause ${clause} are taken for names that have no other, though their index differs on restructuring.`,
      );
    }
    return undefined;
  }

  #termsAt(row: SheetRow, entity: EntityId) {
    const [tier, currency, clause] = [this.columns.tier, this.columns.currency, this.columns.clause].map((column) =>
      this.reading.wordAt(row, column)?.slice(0, 40).toUpperCase(),
    );
    return { key: `${entity} ${tier ?? ''}`, currency: currency && currencyIn(currency), clause };
  }
}
