import { type Decimal, type IsoDate, Refusal } from '@rollbook/conventions';
import { type Remedy } from '@rollbook/declarations';
import { type OptionVolatility } from '@rollbook/pricing';
import { type Workings } from '../amounts/workings';

/** Why a mark is stale, and what would make it fresh. */
export interface Staleness {
  /** For example, "the quote of 2024-04-25 is over 5 business days old". */
  readonly reason: string;
  /** The first day on which that was so. */
  readonly since: IsoDate;
  /** The quote that would make it fresh. */
  readonly remedy: Remedy;
}

/** Per unit of current notional, for the protection buyer or the option's holder. */
export interface Risk {
  /** The spread of the name, or else of the index. */
  readonly spreadBp: number;
  readonly dv01: number;
  readonly delta?: number;
  readonly vega?: number;
  readonly volatility?: OptionVolatility;
}

/** The market value of a unit of a position or an option, and where that value came from. */
export interface Mark {
  /** The clean upfront or the premium, per unit of current notional. */
  readonly rate: Decimal;
  readonly source: 'quote' | 'model';
  /** Undefined on the day of maturity, which needs no quote. */
  readonly quoteDate: IsoDate | undefined;
  readonly staleness?: Staleness;
  /** What else a reader should know of it, in sentences. */
  readonly flags?: readonly string[];
  /**
   * This can throw a refusal even though the mark exists, as risk needs the model's inputs and a quoted price does not.
   */
  risk?(): Risk;
  workings(): Workings;
}

/** The value, or the refusal that names the input which it waits for. */
export function orRefusal<Value>(compute: () => Value): Value | Refusal {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
