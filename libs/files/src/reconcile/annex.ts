import { Decimal, groupBy, nameKey, Refusal } from '@rollbook/conventions';
import { type Row } from '@rollbook/declarations';
import { findEntity, findSeries, type Series, seriesName, versionOn } from '@rollbook/indices';
import { convert, LARGEST, type Unit } from '../cells/numbers';
import { ANNEX_LAYOUT, type AnnexColumns, type AnnexRow, readAnnex } from '../imports/annex/annex-rows';
import { requireTerms, unknownFamily } from '../imports/contracts';
import { Entities } from '../imports/entities';
import { isLoanTier, tierNamed } from '../names/auction-labels';
import { type Match } from './breaks';
import { printedFactors, printedFigures } from './printed-figures';
import { type Comparison, type Reconciler } from './reconciler';

/** A RED code has six characters for the entity, and may have three more for its obligation. */
const ENTITY_CODE_LENGTH = 6;

/** The names of one version, as the file lists them. */
interface TheirAnnex {
  readonly series: Series;
  readonly version: number | undefined;
  readonly entries: readonly AnnexRow[];
  readonly columns: AnnexColumns;
}

/** Nothing where the ledger has no such version. */
function ourAnnex(
  { ours }: Comparison,
  { series: { family, series }, version }: TheirAnnex,
): readonly Row[] | undefined {
  try {
    return ours('annex', { family, series, version });
  } catch (error) {
    if (error instanceof Refusal && error.place.field === 'version') return undefined;
    throw error;
  }
}

/** Codes are compared only where both sides have one. */
function compareCodes(match: Match, ours: Row, { name: { redCode, isin } }: AnnexRow): void {
  const [ourCode, theirCode = ''] = [String(ours.redCode ?? ''), redCode];
  const shared = Math.min(ourCode.length, theirCode.length);
  const agrees = ourCode.slice(0, shared) === theirCode.slice(0, shared).toUpperCase();
  if (shared >= ENTITY_CODE_LENGTH && !agrees) match.term('redCode', ourCode, theirCode);
  if (ours.isin) match.term('isin', ours.isin, isin);
}

function compareNames(comparison: Comparison, theirs: TheirAnnex, annex: readonly Row[]): void {
  const { reading, options, breaks } = comparison;
  const { series, entries, columns } = theirs;
  const [entities, weightAt] = [
    new Entities(reading),
    printedFigures(reading.table, columns.weightPct, LARGEST.percent),
  ];
  const keyOf = (entity: unknown): string => `${seriesName(series)}, ${String(entity)}`;
  const idOf = (name: string): string => findEntity(reading.facts, name)?.id ?? nameKey(name);
  const unmatched = new Map(annex.map((row) => [idOf(String(row.entity)), row]));
  // Weights that state no unit are fractions if they sum to about 1.
  const assumed: Unit =
    entries.reduce((sum, { weight }) => sum + Number(weight ?? 0), 0) < 1.05 ? 'fraction' : 'percent';
  const hasWeights = entries.some(({ weight }) => weight !== undefined);
  for (const entry of entries) {
    const { row, name } = entry;
    const id =
      entities.find(name.entity, name.redCode, name.redCode?.slice(0, ENTITY_CODE_LENGTH))?.id ?? nameKey(name.entity);
    const [ours, printed] = [unmatched.get(id), weightAt(row)];
    const [weight, rounding] = printed
      ? [printed.value, printed.rounding].map((each) => convert(each, printed.unit ?? assumed, 'percent'))
      : [];
    unmatched.delete(id);
    // An annex may keep a name that has left, but only at zero.
    if (!ours || (!hasWeights && Number(ours.weightPct) === 0)) {
      if (weight === undefined || Number(weight) !== 0) breaks.onlyTheirs(keyOf(name.entity), weight, row.line);
      continue;
    }
    const match = breaks.match(keyOf(ours.entity), row.line);
    match.figure(
      'weightPct',
      ours.weightPct,
      weight ?? (hasWeights ? null : undefined),
      options.tolerance ?? rounding ?? '0',
    );
    const tier = reading.wordAt(row, columns.tier);
    match.term('tier', ours.tier, tier && (tierNamed(tier, isLoanTier(String(ours.tier))) ?? tier));
    compareCodes(match, ours, entry);
  }
  for (const { entity, weightPct } of unmatched.values())
    if (Number(weightPct) > 0) breaks.onlyOurs(keyOf(entity), weightPct);
}

function compareVersion(comparison: Comparison, theirs: TheirAnnex, { row }: AnnexRow): void {
  const { reading, asOf, breaks } = comparison;
  const { series, version, columns } = theirs;
  const [annex, inForce] = [ourAnnex(comparison, theirs), versionOn(reading.facts, series, asOf).version];
  if (!annex) {
    breaks.aside(seriesName(series), row.line).term('version', inForce, version);
    return;
  }
  if (version !== undefined && version !== inForce) {
    reading.notes.add(
      `Version ${version} of ${seriesName(series)} is compared, though version ${inForce} is in force on ${asOf}.`,
    );
  }
  const factor = printedFactors(reading.table, columns.factor)(row);
  if (factor) {
    const ours = annex.reduce((sum, { weightPct }) => sum.plus(String(weightPct)), new Decimal(0)).div(100);
    breaks.aside(seriesName(series), row.line).figure('factor', ours.toFixed(), factor.value, factor.rounding);
  }
  compareNames(comparison, theirs, annex);
}

export const annex: Reconciler = {
  summary: "A publisher's annex, against the names, weights and codes of that version here.",
  takes: ['family', 'series', 'annexVersion'],
  layout: ANNEX_LAYOUT,
  async compare(comparison) {
    const { reading, options, breaks } = comparison;
    const { columns, contracts, entries: all } = await readAnnex(reading);
    for (const column of [columns.obligation, columns.date, columns.annexDate]) reading.table.use(column, 'harmless');
    for (const entries of groupBy(all, ({ contract }) => JSON.stringify(contract)).values()) {
      const [first] = entries;
      if (!first) continue;
      const { contract, row } = first;
      if (contract.unknownName !== undefined) throw unknownFamily(contract.unknownName, { line: row.line });
      const key = requireTerms(reading, contracts.completed(contract), ['family', 'series']);
      const series = findSeries(reading.facts, key);
      if (series)
        compareVersion(comparison, { series, version: key.version ?? options.annexVersion, entries, columns }, first);
      else breaks.onlyTheirs(seriesName(key), undefined, row.line);
    }
  },
};
