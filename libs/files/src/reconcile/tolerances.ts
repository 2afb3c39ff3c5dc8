import { type Currency, Decimal, type DecimalString, MINOR_UNIT_PLACES } from '@rollbook/conventions';
import { type Row } from '@rollbook/declarations';
import { type ReconcileOptions } from './reconcile-options';

export function moneyTolerance({ tolerance }: ReconcileOptions, currency: Row[string] | undefined): DecimalString {
  return tolerance ?? new Decimal(10).pow(-MINOR_UNIT_PLACES[currency as Currency]).toFixed();
}

export function markTolerance({ markToleranceBp = '1' }: ReconcileOptions, notional: Decimal | string): Decimal {
  return new Decimal(notional).abs().times(markToleranceBp).div(10_000);
}
