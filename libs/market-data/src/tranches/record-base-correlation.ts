import { type DecimalString, type IsoDate, listed } from '@rollbook/conventions';
import { day, decimal, defineCommand, Field } from '@rollbook/declarations';
import { requireSeries, seriesName, TenorFields } from '@rollbook/indices';
import { requireTenorKey } from '../quotes/of-tenor';
import { BaseCorrelationRecorded } from './base-correlations';

class RecordBaseCorrelation extends TenorFields {
  @Field(day(), 'The day from which it holds.')
  date!: IsoDate;

  @Field(decimal({ above: 0, max: 100 }), 'The quoted point where the base tranche detaches, in percent.')
  detachPct!: DecimalString;

  @Field(decimal({ min: 0, max: 99 }), 'The correlation in percent, of a homogeneous pool at a fixed recovery.')
  correlationPct!: DecimalString;
}

export const recordBaseCorrelation = defineCommand({
  type: 'RecordBaseCorrelation',
  summary: 'Record a base correlation, which marks tranches where no ladder is quoted.',
  fields: RecordBaseCorrelation,
  example: {
    family: 'CDX.NA.HY',
    series: 33,
    tenor: '5Y',
    date: '2019-10-18',
    detachPct: '15',
    correlationPct: '41.5',
  },
  decide(facts, command, { warn }) {
    const { date, detachPct, correlationPct } = command;
    const key = requireTenorKey(facts, command);
    const points = requireSeries(facts, key).tranches.map((tranche) => tranche.detachPct);
    if (detachPct === '100') warn('A correlation at 100% is ignored, as the whole pool needs none.');
    else if (Number(detachPct) < 1 && !points.includes(detachPct)) {
      warn(
        `detachPct is in percent, and ${detachPct} looks like a fraction. The tranches of ${seriesName(key)} detach at ${listed(points) || 'no point'}.`,
      );
    }
    if (Number(correlationPct) > 0 && Number(correlationPct) <= 1) {
      warn(`correlationPct is in percent, and ${correlationPct} looks like a fraction.`);
    }
    return [BaseCorrelationRecorded.of({ ...key, date, detachPct, correlationPct })];
  },
});
