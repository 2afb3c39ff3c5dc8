import {
  type Calendar,
  type Centre,
  type Currency,
  type Decimal,
  FIRST_DATE,
  type IsoDate,
  LAST_DATE,
  roundMoney,
} from '@rollbook/conventions';
import { type EntityId } from '@rollbook/indices';
import { type Workings } from '../amounts/workings';
import { type Owner, ownerOn } from '../owners/owner';
import { type Position } from '../positions/position';

export const FLOW_KINDS = [
  'upfront',
  'accrued',
  'coupon',
  'protection',
  'default-accrual',
  'unwind',
  'unwind-accrued',
  'premium',
  'close-out',
  'exercise',
  'adjustment',
] as const;
export type FlowKind = (typeof FLOW_KINDS)[number];

/** A cash flow. Its book and counterparty are those that held the trade on the flow's date. */
export interface Flow extends Owner {
  /** The id of its position or option. */
  readonly id: string;
  /** Unique within that id, and unchanged by a corrected date or amount: "coupon:2020-06", "unwind:2". */
  readonly flow: string;
  readonly kind: FlowKind;
  readonly date: IsoDate;
  readonly settlementDate: IsoDate;
  readonly currency: Currency;
  /** The business centres on whose days it settles. */
  readonly centres: readonly Centre[];
  /** Rounded to the minor unit. Received is positive. */
  readonly amount: Decimal;
  readonly entity?: EntityId;
  /** True where the buyer delivers debt of the same face for it. */
  readonly physical?: boolean;
  /** For an adjustment, the settled flow that it corrects. */
  readonly adjusts?: string;
  /** The log position of the fact that confirmed it as settled. */
  readonly confirmation?: number;
  /** The version of the rules under which it was confirmed. */
  readonly rulesVersion?: number;
  workings(): Workings;
}

/** Both days are included. */
export interface Window {
  readonly from: IsoDate;
  readonly through: IsoDate;
}

export const ALL_DATES: Window = { from: FIRST_DATE, through: LAST_DATE };

export const isWithin = ({ from, through }: Window, date: IsoDate): boolean => from <= date && date <= through;

export const flowKey = ({ id, flow }: Pick<Flow, 'id' | 'flow'>): string => `${id}\0${flow}`;

/** A flow that has changed currency since it was first paid is a new one, with the currency on the end of its name. */
export const isNamed = ({ flow, currency }: Flow, name: string): boolean =>
  name === flow || name === `${flow}:${currency}`;

const DAYS_TO_SETTLE = 3;

export const cashSettlement = (calendar: Calendar, date: IsoDate): IsoDate => calendar.after(date, DAYS_TO_SETTLE);

/** The cash of a deal, which settles three business days later. `number` tells one unwind or close-out from another. */
export function dealtFlow(
  holder: Pick<Position, 'id' | 'owners' | 'contract'>,
  kind: FlowKind,
  number: number | undefined,
  date: IsoDate,
  exact: Decimal,
  workings: () => Workings,
): Flow {
  const { id, contract } = holder;
  const { book, counterparty } = ownerOn(holder, date);
  const { currency, centres, calendar } = contract.series;
  const flow = number === undefined ? kind : `${kind}:${number}`;
  const [settlementDate, amount] = [cashSettlement(calendar, date), roundMoney(exact, currency)];
  return { id, flow, kind, book, counterparty, date, settlementDate, currency, centres, amount, workings };
}
