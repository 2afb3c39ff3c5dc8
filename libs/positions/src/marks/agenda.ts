import { earlierOf, getOrCreate, type IsoDate } from '@rollbook/conventions';
import { type Agenda, type AgendaItem, type Remedy } from '@rollbook/declarations';
import { MissingInput } from '@rollbook/market-data';
import { countedIds } from '../trades/ids';
import { idOf, openMarkables } from './markable';
import { Marks, type UnitValue } from './marks';

/** An input that some marks wait for. */
interface Wanted extends Remedy {
  readonly kind: 'stale-mark' | 'missing-mark';
  readonly reason: string;
  due: IsoDate;
  readonly ids: string[];
}

function wantedBy({ mark, awaited }: UnitValue, asOf: IsoDate): Wanted | undefined {
  if (awaited instanceof MissingInput) {
    return { kind: 'missing-mark', ...awaited.remedy, reason: awaited.message, due: asOf, ids: [] };
  }
  if (!mark?.staleness) return undefined;
  const { remedy, reason, since } = mark.staleness;
  return { kind: 'stale-mark', ...remedy, reason, due: since, ids: [] };
}

/** "CDX.NA.IG 43 5Y" or "Acme Corp senior 5Y" */
function subjectOf({ fields: { date, version, expiry, strikePrice, strikeBp, ...names } }: Remedy): string {
  const name = Object.values(names).join(' ');
  if (expiry !== undefined) return `${name} volatility`;
  return version === undefined ? name : `${name} version ${version}`;
}

/** One item for each input that stale or missing marks wait for. */
export const marksAgenda: Agenda = (facts, asOf) => {
  const marks = new Marks(facts, asOf);
  const bySubject = new Map<string, Wanted>();
  const byUnit = new Map<UnitValue, Wanted | null>();
  const merged = (unit: UnitValue): Wanted | null => {
    const own = wantedBy(unit, asOf);
    if (!own) return null;
    const first = getOrCreate(bySubject, `${own.kind} ${subjectOf(own)}`, () => own);
    first.due = earlierOf(first.due, own.due);
    return first;
  };
  for (const { item } of openMarkables(facts, {}, asOf)) {
    const unit = marks.of(item);
    getOrCreate(byUnit, unit, () => merged(unit))?.ids.push(idOf(item));
  }
  return Array.from(bySubject.values(), (wanted): AgendaItem => {
    const { kind, due, reason, ids, command, fields } = wanted;
    const positions = countedIds(ids, 'position');
    const detail =
      kind === 'stale-mark'
        ? `The mark of ${positions} is stale: ${reason}.`
        : `There is no mark for ${positions}. ${reason}`;
    return { due, kind, subject: subjectOf(wanted), detail, command, fields };
  });
};
