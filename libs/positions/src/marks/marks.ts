import {
  type Decimal,
  getOrCreate,
  type IsoDate,
  Refusal,
  type Scaled,
  scaled,
  TupleMap,
  ZERO,
} from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { term } from '../amounts/workings';
import { couponBetween, stepIn } from '../contracts/accrual';
import { type Contract } from '../contracts/contract';
import { factorOn } from '../contracts/underlying';
import { type Option } from '../options/option';
import { optionFactor } from '../options/strike-value';
import { indexMark } from './index-mark';
import { type Mark, orRefusal } from './mark';
import { isOption, type Markable } from './markable';
import { optionMark } from './options/option-mark';
import { type TenorAsOf } from './pricing-day';
import { singleNameMark } from './single-name-mark';
import { trancheMark } from './tranches/tranche-mark';

/** What a unit of face is worth at a close, to the protection buyer or the option's holder. */
export interface UnitValue {
  /** The factor at the close. For an option it is the factor on its trade date. */
  readonly factor: Decimal;
  /** Either the mark is set, or `awaited` is the refusal that names the missing input. */
  readonly mark: Mark | undefined;
  readonly awaited: Refusal | undefined;
  readonly clean: Scaled | undefined;
  /** Negative, as the buyer owes it. */
  readonly accrued: Scaled;
}

const AT_MATURITY: Mark = {
  rate: ZERO,
  source: 'model',
  quoteDate: undefined,
  workings: () => ({ terms: [term('upfront', ZERO, 'no protection is left on the day of maturity')], sources: [] }),
};

/** The days of the current coupon period through a date. On the day of maturity the last coupon covers them. */
export function accruedPeriod(contract: Contract, date: IsoDate): [from: IsoDate, to: IsoDate] {
  const to = stepIn(contract, date);
  return [date < contract.maturity ? contract.schedule.accrualStart(to) : to, to];
}

function unitValue(factor: Decimal, accrual: Decimal, marked: Mark | Refusal): UnitValue {
  const [mark, awaited] = marked instanceof Refusal ? [undefined, marked] : [marked, undefined];
  const accrued = scaled(factor.times(accrual).neg());
  return { factor, mark, awaited, clean: mark && scaled(factor.times(mark.rate)), accrued };
}

/** The marks of one close. Each contract and each option is valued once, however many trades hold it. */
export class Marks {
  readonly #contracts = new Map<Contract, UnitValue>();
  readonly #options = new TupleMap<unknown[], { value?: UnitValue }>(() => ({}));

  constructor(
    readonly facts: Facts,
    readonly asOf: IsoDate,
  ) {}

  /** The item must be open at this close. */
  of(item: Markable): UnitValue {
    return isOption(item) ? this.#ofOption(item) : this.#ofContract(item.contract);
  }

  #ofContract(contract: Contract): UnitValue {
    return getOrCreate(this.#contracts, contract, () => {
      const accrual = couponBetween(contract, ...accruedPeriod(contract, this.asOf));
      const marked = orRefusal(() => this.#markOf(contract));
      return unitValue(factorOn(contract, this.asOf), accrual, marked);
    });
  }

  #ofOption(option: Option): UnitValue {
    const { contract, terms } = option;
    // A contract has one factor object for each of its versions, so the factor tells which names the option holds.
    const factor = optionFactor(option);
    const kept = this.#options.of(contract, factor, terms.kind, terms.expiry, terms.strikePrice, terms.strikeBp);
    const mark = () => optionMark(this.#marketOf(contract), option);
    return (kept.value ??= unitValue(factor, ZERO, orRefusal(mark)));
  }

  #markOf(contract: Contract): Mark {
    if (this.asOf >= contract.maturity) return AT_MATURITY;
    const market = this.#marketOf(contract);
    if (contract.tranche) return trancheMark(market, contract, contract.tranche);
    return contract.name ? singleNameMark(market, contract) : indexMark(market, contract);
  }

  #marketOf({ series, tenor }: Contract): TenorAsOf {
    return { facts: this.facts, series, tenor, asOf: this.asOf };
  }
}
