import { type DecimalString, Refusal } from '@rollbook/conventions';
import { type CommandInput } from '@rollbook/declarations';
import { findSeries, requireFamily, seriesName, type Tier } from '@rollbook/indices';
import { convert } from '../../cells/numbers';
import { tierNamed } from '../../names/auction-labels';
import { amounts } from '../../tables/amounts';
import { findByTopic } from '../../tables/column-topics';
import { headedLayout } from '../../tables/headed-layout';
import { unreadable } from '../../tables/named-columns';
import { contractColumns } from '../contract-columns';
import { Contracts } from '../contracts';
import { type Importer } from '../importer';
import { missingOption, type Reading } from '../reading';
import { accountForAnnexColumns } from './annex-checks';
import { ANNEX_HEADINGS, type AnnexColumns, type AnnexRow, annexRows } from './annex-rows';
import { rollTerms } from './annex-roll';
import { type AnnexSeries, annexSeries } from './annex-series';
import { checkWeights, weightsAtLaunch, weightsUnderWay } from './annex-weights';

/** Each name's tier, where it is not the family's. */
function tiersOf(
  reading: Reading,
  lines: readonly AnnexRow[],
  column: number | undefined,
  usual: Tier,
): (Tier | undefined)[] {
  return lines.map(({ row }) => {
    const label = reading.wordAt(row, column);
    if (column === undefined || label === undefined) return undefined;
    const tier = tierNamed(label, usual === 'loan' || usual === 'second-lien');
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
  lines: readonly AnnexRow[],
  series: AnnexSeries,
): CommandInput {
  const { options, facts } = reading;
  const { key, version, date } = series;
  const stated = factorOf(reading, columns, lines);
  const isLoaded = options.openingDate !== undefined || (version ?? 1) > 1 || Number(stated ?? 1) < 1;
  if (isLoaded) requireOpening(reading, series);
  if (isLoaded) reading.refuseOptions(['size', 'draft'], 'a series that is loaded');
  else reading.refuseOptions(['lossPct', 'redCode'], 'the launch of a series');
  if (options.draft) reading.refuseOptions(['size', 'couponBp', 'recoveryPct'], 'a draft');
  checkWeights(reading, lines, isLoaded);
  const given = lines.map(({ weight }) => weight);
  const { weights, factor } = isLoaded
    ? weightsUnderWay(reading, given, version ?? 1, stated)
    : { weights: weightsAtLaunch(reading, given), factor: undefined };
  const tiers = tiersOf(reading, lines, columns.tier, requireFamily(facts, key.family).tier);
  const constituents = lines.map(({ name }, at) => ({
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
  layout: headedLayout(ANNEX_HEADINGS, 'a column headed entity, reference entity, company or name'),
  async read(reading) {
    const { table, findings } = reading;
    const found = contractColumns(table, ANNEX_HEADINGS);
    const columns = { ...found, tier: findByTopic(table, 'tier') };
    const { family, series: seriesColumn, version } = columns;
    const contracts = new Contracts(reading, { family, series: seriesColumn, version });
    const lines = await annexRows(reading, contracts, columns);
    const series = await annexSeries(reading, contracts, columns, lines);
    await accountForAnnexColumns(reading, series);
    if (!series || !lines[0]) return;
    const command = commandFor(reading, columns, lines, series);
    // A roll needs every name.
    if (findings.badRows.count > 0) return;
    reading.add(lines[0].row.line, `${seriesName(series.key)}, ${lines.length} names`, series.date, command);
  },
};
