import { type IsoDate } from '@rollbook/conventions';
import { day, type Fact, type Facts, type FactType, Optional } from '@rollbook/declarations';
import { TenorFields } from '@rollbook/indices';
import { requireTenorKey, type TenorDay } from './of-tenor';

export class TenorDayKeys extends TenorFields {
  @Optional(day(), 'Only this day. By default, all.')
  date?: IsoDate;
}

/** The facts that a view's keys select, of a type that is grouped by tenor and day. */
export function selectedBy<Data extends TenorDay, Key extends keyof Data>(
  facts: Facts,
  type: FactType<Data, keyof TenorDay, Key>,
  keys: TenorDayKeys,
  asOf: IsoDate,
): Fact<Data>[] {
  const { family, series, tenor } = requireTenorKey(facts, keys);
  const { date } = keys;
  const group = { family, series, tenor, date } as Pick<Data, keyof TenorDay>;
  return (date === undefined ? facts.all(type) : facts.within(type, group)).filter(
    ({ data }) => data.family === family && data.series === series && data.tenor === tenor && data.date <= asOf,
  );
}
