import { type Decimal } from '@rollbook/conventions';
import { type Term } from '@rollbook/declarations';
import { term } from '../amounts/workings';
import { type Position } from '../positions/position';

export function amountTerm({ protection }: Position, amount: Decimal, formula: string): Term {
  return term('amount', amount, protection === 'buy' ? formula : `${formula}, with the sign turned for a seller`);
}
