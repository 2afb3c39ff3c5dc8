import { type Decimal, ONE } from '@rollbook/conventions';
import { choice, defineExplainer, Field, Optional, type Term } from '@rollbook/declarations';
import { entityName } from '../entities/entities';
import { trancheField } from '../series/ladder';
import { requireOpened, requireTranche, type Series, type SeriesTranche } from '../series/series';
import { seriesName } from '../series/series-rolled';
import { LadderKeys, ladderNamed } from './ladder-keys';
import { shown, shownPct } from './shown';
import { type PoolState, trancheState } from './tranche-after-auction';
import { poolLossesOf, poolOn } from './tranche-pool';

const FIGURES = { attach: 'actual attachment point', detach: 'actual detachment point', factor: 'factor' };

class TrancheKeys extends LadderKeys {
  @Field(trancheField(), 'The tranche, by its quoted points.')
  tranche!: string;

  @Optional(choice(Object.keys(FIGURES)), 'The figure to head the answer with. By default detach.')
  point?: keyof typeof FIGURES;
}

function trancheTerms(tranche: SeriesTranche, pool: PoolState): Record<keyof typeof FIGURES | 'paid', Term> {
  const state = trancheState(tranche, pool);
  const loss = shownPct(pool.loss);
  const left = shownPct(pool.factor);
  const width = shownPct(tranche.detach.minus(tranche.attach));
  const within = (quoted: string): string => `min(max(${quoted}% − ${loss}%, 0), ${left}%)`;
  const point = (name: string, actual: Decimal, quoted: string): Term => ({
    part: 'Tranche',
    name,
    value: shownPct(actual),
    detail: pool.factor.isZero() ? 'No name is left in the pool' : `${within(quoted)} / ${left}%`,
  });
  return {
    attach: point('Actual attachment, %', state.attach, tranche.attachPct),
    detach: point('Actual detachment, %', state.detach, tranche.detachPct),
    factor: {
      part: 'Tranche',
      name: 'Factor',
      value: shown(state.factor),
      detail: `(${within(tranche.detachPct)} − ${within(tranche.attachPct)}) / ${width}%`,
    },
    paid: {
      part: 'Tranche',
      name: 'Paid so far',
      value: shown(state.paid),
      detail: `min(max(${loss}% − ${tranche.attachPct}%, 0), ${width}%) / ${width}%`,
    },
  };
}

function loadedLoss({ opening, openingFactor }: Series): Term[] {
  if (!opening) return [];
  const detail = `On names that weighed ${shownPct(ONE.minus(openingFactor))}%, as loaded on ${opening.date}`;
  return [{ part: 'Loss by name, %', name: 'Before the opening date', value: opening.lossPct ?? '0', detail }];
}

export const explainTranche = defineExplainer({
  name: 'tranche',
  summary: "A tranche's actual points and factor, from the loss on each name.",
  keys: TrancheKeys,
  example: { family: 'CDX.NA.HY', series: 33, tranche: '0-15' },
  explain(facts, keys, { asOf }) {
    const { series, tenor } = ladderNamed(facts, keys);
    const tranche = requireTranche(series, keys.tranche);
    requireOpened(series, asOf);
    const losses = poolLossesOf(facts, series, tenor.tenor).filter(({ effectiveDate }) => effectiveDate <= asOf);
    const pool = poolOn(facts, series, tenor.tenor, asOf);
    const terms = trancheTerms(tranche, pool);
    const point = keys.point ?? 'detach';
    return {
      figure: `The ${FIGURES[point]} of the ${tranche.tranche} tranche of ${seriesName(series)} on ${asOf}`,
      value: terms[point].value,
      terms: [
        ...loadedLoss(series),
        ...losses.map(({ entity, weight, recovery, effectiveDate, before, after }) => ({
          part: 'Loss by name, %',
          name: entityName(facts, entity, asOf),
          value: shownPct(after.loss.minus(before.loss)),
          detail: `${shownPct(weight)}% × (1 − ${shownPct(recovery)}%), from ${effectiveDate}`,
        })),
        { part: 'Pool', name: 'Loss, %', value: shownPct(pool.loss), detail: 'The sum of the losses by name' },
        {
          part: 'Pool',
          name: 'Remaining, %',
          value: shownPct(pool.factor),
          detail: '100% less the weights of those names',
        },
        ...Object.values(terms),
      ],
      sources: [...new Set([series.logPosition, ...losses.flatMap(({ sources }) => sources)])],
    };
  },
});
