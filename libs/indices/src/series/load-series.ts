import { canonicalJson } from '@rollbook/conventions';
import { defineCommand } from '@rollbook/declarations';
import { warnOfSucceededNames } from '../credit-events/late-successions';
import { type Candidate } from '../drafts/draft-facts';
import { Identifier } from '../entities/identify';
import { requireFamily } from '../families/families';
import { requireRedCodeFree } from '../versions/index-red-codes';
import { inAnnexOrder } from './annex-order';
import { candidateFrom, requireListedOnce } from './candidates';
import { LoadSeries } from './load-fields';
import { requireOpeningInLife, requireSurvivors, survivorsWeighted, warnOfOddFactor } from './load-rules';
import { requireBusinessDay, requireInSequence, warnOfGaps } from './roll-rules';
import { defaultsOf, resolveTerms } from './roll-terms';
import { launched } from './series';
import { type Roll, seriesName, SeriesRolled } from './series-rolled';
import { checkAgainstRelatives } from './sub-indices';
import { warnOfEqualWeights } from './weights';

const hasGone = ({ weightPct }: Candidate): boolean => weightPct !== undefined && Number(weightPct) === 0;

export const loadSeries = defineCommand({
  type: 'LoadSeries',
  summary: 'Enter a series that is already under way, as it stands at the close of an opening date.',
  fields: LoadSeries,
  example: {
    family: 'CDX.NA.HY',
    series: 32,
    date: '2019-03-27',
    openingDate: '2020-03-31',
    version: 3,
    factor: '0.98',
    constituents: ['Acme Corp', 'Borealis Inc'],
  },
  decide(facts, command, { warn }) {
    const family = requireFamily(facts, command.family);
    const { date, openingDate, version, redCode, lossPct } = command;
    const key = { family: family.family, series: command.series };
    const standing = facts.find(SeriesRolled, key)?.data;
    const terms = resolveTerms(defaultsOf(family, command, standing), command, {});
    if (standing?.date !== date) requireBusinessDay(facts, terms, date);
    requireInSequence(facts, key, date);

    const identifier = new Identifier(facts, warn);
    const names = command.constituents.map((input) => candidateFrom(input, identifier, 'constituents'));
    requireListedOnce(names, 'constituents');
    const survivors = inAnnexOrder(
      facts,
      names.filter((name) => !hasGone(name)),
      terms,
    );
    const gone = inAnnexOrder(facts, names.filter(hasGone), terms);
    const roll: Roll = {
      ...terms,
      tranches: lossPct === undefined ? [] : terms.tranches,
      constituents: survivorsWeighted(survivors, command),
      opening: {
        date: openingDate,
        version,
        redCode,
        lossPct,
        gone: gone.map((name) => ({ ...name, weightPct: '0' })),
      },
    };
    // A repeat is let through before the rules below, which later facts may have made it break.
    if (canonicalJson(roll) === canonicalJson(standing)) return identifier.newFacts;

    const series = launched(facts, { data: roll, logPosition: facts.logPosition + 1 });
    requireOpeningInLife(series);
    requireSurvivors(facts, series);
    requireRedCodeFree(facts, redCode, { ...key, version }, standing?.opening?.version);
    checkAgainstRelatives(facts, family, roll, warn);
    warnOfSucceededNames(facts, roll, warn);
    if (!standing) warnOfGaps(facts, key, warn);
    warnOfEqualWeights(family, survivors, warn);
    warnOfOddFactor(series, warn);
    if (command.tranches !== undefined && roll.tranches.length < terms.tranches.length) {
      warn(`The tranches of ${seriesName(key)} are left out, as they need lossPct.`);
    }
    return [...identifier.newFacts, SeriesRolled.of(roll)];
  },
});
