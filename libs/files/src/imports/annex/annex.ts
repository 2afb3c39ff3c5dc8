import { type DecimalString, Refusal } from '@rollbook/conventions';
import { type CommandInput } from '@rollbook/declarations';
import { findSeries, requireFamily, seriesName, type Tier } from '@rollbook/indices';
import { convert } from '../../cells/numbers';
import { isLoanTier, tierNamed } from '../../names/auction-labels';
import { amounts } from '../../tables/amounts';
import { unreadable } from '../../tables/named-columns';
import { type Importer } from '../importer';
import { missingOption, type Reading } from '../reading';
import { accountForAnnexColumns } from './annex-checks';
import { ANNEX_LAYOUT, type AnnexColumns, type AnnexRow, readAnnex } from './annex-rows';
import { rollTerms } from './annex-roll';
import { type AnnexSeries, annexSeries } from './annex-series';
import { checkWeights, weightsAtLaunch, weightsUnderWay } from './annex-weights';

/** Each name's tier, where it is not the family's. */
function tiersOf(
  reading: Reading,
  entries: readonly AnnexRow[],
  column: number | undefined,
  usual: Tier,
): (Tier | undefined)[] {
  return entries.map(({ row }) => {
    const label = reading.wordAt(row, column);
    if (column === undefined || label === undefined) return undefined;
    const tier = tierNamed(label, isLoanTier(usual));
    const expected = 'a tier such as SNRFOR, SECDOM or SUBLT2, or a word that --map makes one';
    if (!tier) reading.findings.doubt(unreadable(reading.table, column, 'unsettled-column', expected, label), row.line);
    return tier === usual ? undefined : tier;
  });
}

function factorOf(
  { table, options }: Reading,
  columns: AnnexColumns,
  [first]: readonly AnnexRow[],
): DecimalString | undefined {
  const stated = first && amounts(table, columns.factor, 'fraction')(first.row);
  return options.factor ?? (stated && Number(stated) > 1 ? convert(stated, 'percent', 'fraction') : stated);
}

/** A later version loads the series, unless the ledger has it from its launch. */
function requireOpening({ options, facts, findings }: Reading, { key, version }: AnnexSeries): void {
  const rolled = findSeries(facts, key);
  if (rolled && !rolled.opening) {
    const message = `${seriesName(key)} is recorded from its roll, and its credit events make the later versions. To compare this annex with them, use reconcile annex.`;
    throw new Refusal('later-version', message);
  }
  if (options.openingDate === undefined) {
    const message = `This is the annex of ${version === undefined ? 'a later version' : `version ${version}`}. To load the series as it stands, give --opening-date, the day at whose close it does.`;
    findings.doubt(new Refusal('later-version', message, { field: 'openingDate' }));
  }
  if (version === undefined)
    findings.doubt(missingOption('annexVersion', 'The file does not say which version this is. Give --annex-version.'));
}

function commandFor(
  reading: Reading,
  columns: AnnexColumns,
  entries: readonly AnnexRow[],
  series: AnnexSeries,
): CommandInput {
  const { options, facts } = reading;
  const { key, version, date } = series;
  const stated = factorOf(reading, columns, entries);
  const isLoaded = options.openingDate !== undefined || (version ?? 1) > 1 || Number(stated ?? 1) < 1;
  if (isLoaded) requireOpening(reading, series);
  if (isLoaded) reading.refuseOptions(['size', 'draft'], 'a series that is loaded');
  else reading.refuseOptions(['lossPct', 'redCode'], 'the launch of a series');
  if (options.draft) reading.refuseOptions(['size', 'couponBp', 'recoveryPct'], 'a draft');
  checkWeights(reading, entries, isLoaded);
  const given = entries.map(({ weight }) => weight);
  const { weights, factor } = isLoaded
    ? weightsUnderWay(reading, given, version ?? 1, stated)
    : { weights: weightsAtLaunch(reading, given), factor: undefined };
  const tiers = tiersOf(reading, entries, columns.tier, requireFamily(facts, key.family).tier);
  const constituents = entries.map(({ name }, at) => ({
    ...name,
    weightPct: weights[at],
    ...(tiers[at] && { tier: tiers[at] }),
  }));
  if (options.draft) return { type: 'DraftSeries', ...key, date, constituents };
  const { size, ...terms } = rollTerms(reading, key, date);
  if (!isLoaded) return { type: 'RollSeries', size, ...terms, ...key, date, constituents };
  const { openingDate, lossPct, redCode } = options;
  return { type: 'LoadSeries', ...terms, ...key, date, openingDate, version, factor, lossPct, redCode, constituents };
}

export const annex: Importer = {
  summary:
    'The names of a series, with any weights, tiers and codes: to roll it, to fill its draft, or to load it under way.',
  takes: [
    ...(['family', 'series', 'name', 'date', 'size', 'couponBp', 'recoveryPct', 'draft'] as const),
    ...(['openingDate', 'annexVersion', 'factor', 'lossPct', 'redCode'] as const),
  ],
  layout: ANNEX_LAYOUT,
  async read(reading) {
    const { columns, contracts, entries } = await readAnnex(reading);
    const series = await annexSeries(reading, contracts, columns, entries);
    await accountForAnnexColumns(reading, series);
    if (!series || !entries[0]) return;
    const command = commandFor(reading, columns, entries, series);
    // A roll needs every name.
    if (reading.findings.badRows.count > 0) return;
    reading.add(entries[0].row.line, `${seriesName(series.key)}, ${entries.length} names`, series.date, command);
  },
};
