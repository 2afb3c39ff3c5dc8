import { moneyString, Refusal } from '@rollbook/conventions';
import { defineExplainer, type Term } from '@rollbook/declarations';
import { type Series } from '@rollbook/indices';
import { factorString } from '../amounts/digits';
import { combined, term } from '../amounts/workings';
import { isCarriedIn } from '../contracts/carried-in';
import { factorOn, type Reduction } from '../contracts/underlying';
import { PositionFields } from '../fields';
import { requirePosition } from './look-up';
import { currentNotionalOn, faceOn, type Lot, sourcesOfNotional } from './position';

const CAUSES = {
  auction: 'auctioned',
  'no-auction': 'settled physically',
  restructuring: 'restructured',
  repaid: 'repaid',
};

function lotTerm(series: Series, { face, date, deal }: Lot): Term {
  const handedDown = deal ? '' : ', in the trade that it came out of';
  const when = isCarriedIn(series, date) ? `by ${date}, and carried in` : `on ${date}${handedDown}`;
  return term(face.lt(0) ? 'unwound' : 'dealt', face, when, 'face');
}

function reductionTerm({ label, cause, date, fall, weight, recovery }: Reduction): Term {
  const price = recovery ? `, recovery ${recovery.toFixed()}` : '';
  const detail = `${CAUSES[cause]}, effective ${date}; weight ${factorString(weight)}${price}`;
  return term(label, fall.neg(), detail, 'factor');
}

export const notionalExplainer = defineExplainer({
  name: 'notional',
  summary: "A position's current notional: its face, each unwind, and each name that has lowered its factor.",
  keys: PositionFields,
  example: { trade: 'T-1' },
  explain(facts, { trade }, { asOf }) {
    const position = requirePosition(facts, trade);
    const { contract, opensOn } = position;
    if (asOf < opensOn) {
      const message = `${trade} opens on ${opensOn}, so it has no notional on ${asOf}. Give a later asOf.`;
      throw new Refusal('before-trade', message, { field: 'asOf' });
    }
    const { series, tranche, name, openingFactor, reductions, maturity } = contract;
    const lots = position.lots.filter(({ date }) => date <= asOf);
    const notional = currentNotionalOn(position, asOf);
    const isPolled = !tranche && !name && openingFactor.lt(series.openingFactor);
    const polled = isPolled ? 'less the names polled out before the trade' : undefined;
    const terms = [
      ...lots.map((lot) => lotTerm(series, lot)),
      term(series.opening && !name ? 'as loaded' : 'at launch', openingFactor, polled, 'factor'),
      ...reductions.filter(({ date }) => date <= asOf).map(reductionTerm),
      term('face', faceOn(position, asOf)),
      term('factor', factorOn(contract, asOf)),
      term('current notional', notional, asOf > maturity ? `it matured on ${maturity}` : 'face × factor'),
    ];
    return {
      figure: `The current notional of ${trade} on ${asOf}`,
      value: moneyString(notional, contract.series.currency),
      ...combined({ terms, sources: sourcesOfNotional(position, asOf) }),
    };
  },
});
