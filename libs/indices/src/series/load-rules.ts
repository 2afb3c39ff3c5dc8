import { Decimal, Refusal } from '@rollbook/conventions';
import { type Facts, type Warn } from '@rollbook/declarations';
import { repaymentsOf } from '../credit-events/credit-event-facts';
import { creditEventsOf, triggers } from '../credit-events/credit-events';
import { type Candidate } from '../drafts/draft-facts';
import { isHard } from '../families/family';
import { type LoadSeries } from './load-fields';
import { isLive, type Series } from './series';
import { type AnnexLine, seriesName } from './series-rolled';
import { totalWeightPct, withWeights } from './weights';

/** The survivors with their weights, which must agree with the factor and leave room for the loss. */
export function survivorsWeighted(survivors: readonly Candidate[], { factor, lossPct }: LoadSeries): AnnexLine[] {
  if (survivors.length === 0) {
    const message = 'Every name in constituents has weight 0. List the survivors too.';
    throw new Refusal('no-constituents', message, { field: 'constituents' });
  }
  if (factor === undefined && survivors.every(({ weightPct }) => weightPct === undefined)) {
    const message = "factor is missing. Give it, or give each of the constituents the annex's weightPct.";
    throw new Refusal('term-required', message, { field: 'factor' });
  }
  const factorPct = new Decimal(factor ?? 1).times(100);
  const annex = withWeights(survivors, factorPct);
  const total = totalWeightPct(annex);
  if (total.gt(100)) {
    const message = `The weights sum to ${total.toFixed()}%, which is above 100%. Mend each weightPct.`;
    throw new Refusal('weights-above-100', message, { field: 'constituents' });
  }
  if (factor !== undefined && !total.eq(factorPct)) {
    const message = `factor is ${factor}, but the weights sum to ${total.toFixed()}%. Give each weightPct as a share of the series at launch, or leave out one of the two.`;
    throw new Refusal('weights-not-factor', message, { field: 'factor' });
  }
  if (annex.some(({ weightPct }) => weightPct === '0')) {
    const message = `factor is ${factor ?? ''}, too little to share among ${annex.length} names. Give each its weightPct.`;
    throw new Refusal('weights-not-factor', message, { field: 'factor' });
  }
  const gonePct = new Decimal(100).minus(total);
  if (lossPct !== undefined && gonePct.lt(lossPct)) {
    const message = `lossPct is ${lossPct}, but the names gone weighed only ${gonePct.toFixed()}%. Give the loss in percent of the pool at launch.`;
    throw new Refusal('loss-above-weight-gone', message, { field: 'lossPct' });
  }
  return annex;
}

export function requireOpeningInLife(series: Series): void {
  if (isLive(series, series.knownFrom)) return;
  const message = `openingDate is ${series.knownFrom}, but ${seriesName(series)} runs from its roll on ${series.date} to ${series.lastMaturity}. Mend openingDate or date.`;
  throw new Refusal('opening-out-of-range', message, { field: 'openingDate' });
}

/** Weights that were scaled up to 100% would overstate every position, and only the version number gives them away. */
export function warnOfOddFactor({ firstVersion, openingFactor }: Series, warn: Warn): void {
  if (firstVersion === 1 && openingFactor.lt(1)) {
    warn(`version is 1, whose factor is always 1, but the factor is ${openingFactor.toFixed()}. Check both.`);
  }
  if (firstVersion > 1 && openingFactor.eq(1)) {
    warn(
      `version is ${firstVersion}, but the factor is 1, which is right only if no name has left. Give each weightPct as a share of the series at launch, or give factor.`,
    );
  }
}

/** What took a name out of the series by its opening date, if anything did. */
function whyGone(facts: Facts, series: Series, { entity, tier = series.tier }: AnnexLine): string | undefined {
  for (const event of creditEventsOf(facts, entity).filter((each) => triggers(each, series, tier))) {
    const outcome = event.outcomes[tier];
    if (!outcome || series.calendar.after(outcome.date) > series.knownFrom) continue;
    if (outcome.auctioned) return `its auction of ${outcome.date} (event ${outcome.logPosition})`;
    if (isHard(event.kind)) return `the decision of ${outcome.date} to hold no auction (event ${outcome.logPosition})`;
  }
  const repayment = repaymentsOf(facts, entity).find(
    ({ data }) => data.tier === tier && data.date >= series.date && data.date <= series.knownFrom,
  );
  return repayment && `its repayment of ${repayment.data.date} (event ${repayment.logPosition})`;
}

export function requireSurvivors(facts: Facts, series: Series): void {
  for (const line of series.constituents) {
    const why = whyGone(facts, series, line);
    if (why === undefined) continue;
    const message = `${line.entity} is listed as a survivor on ${series.knownFrom}, but ${why} was effective by then. Give it weight 0, or load the series on an earlier openingDate.`;
    throw new Refusal('not-a-survivor', message, { field: 'constituents' });
  }
}
