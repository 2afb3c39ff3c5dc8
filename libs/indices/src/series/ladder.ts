import { Decimal, type DecimalString, Refusal } from '@rollbook/conventions';
import { either, Field, type FieldType, flag, formatted, list, nested, Optional } from '@rollbook/declarations';
import { couponInBp } from '../fields';
import { trancheName } from './series';
import { type RolledTranche } from './series-rolled';

/** "3-7" or a lone point, in percent, spelt without spaces, percent signs or idle zeros. */
function parsePoints(text: string): string | undefined {
  const points = text.split(/[-–]/).map((point) => point.replace('%', '').trim());
  const arePercents = points.every((point) => /^\d{1,3}(?:\.\d{1,9})?$/.test(point) && Number(point) <= 100);
  return arePercents && points.length <= 2 ? points.map((point) => new Decimal(point).toFixed()).join('-') : undefined;
}

/** A tranche by its quoted points, read into the spelling of SeriesTranche.tranche. */
export const trancheField = (): FieldType =>
  formatted('a tranche such as 0-15', (text) => (/[-–]/.test(text) ? parsePoints(text) : undefined));

class TrancheFields {
  @Field(trancheField(), 'Its quoted points in percent, such as 0-3.')
  tranche!: string;

  @Optional(couponInBp(), 'Its running coupon in basis points. By default, that of the series.')
  couponBp?: DecimalString;
}

export type LadderInput = boolean | readonly (string | TrancheFields)[];

export const ladderField = (): FieldType =>
  either(
    flag('true, false or a list such as ["0-3", "3-7"]'),
    list(either(formatted('a tranche such as 0-3, or a point', parsePoints), nested(TrancheFields)), {
      min: 0,
      max: 50,
    }),
  );

function faultOf({ attachPct, detachPct }: RolledTranche, below: RolledTranche | undefined): string | undefined {
  if (Number(attachPct) >= Number(detachPct)) return 'must attach below the point where it detaches';
  if (below && Number(attachPct) < Number(below.detachPct)) return `overlaps ${trancheName(below)}`;
  return undefined;
}

function requireRising(tranches: RolledTranche[], field: string): RolledTranche[] {
  for (const [index, terms] of tranches.entries()) {
    const fault = faultOf(terms, tranches[index - 1]);
    if (fault === undefined) continue;
    const message = `In ${field}, the tranche ${trancheName(terms)} ${fault}. Give points that rise.`;
    throw new Refusal('invalid-tranches', message, { field });
  }
  return tranches;
}

/** The tranches between each point and the next. */
export function ladderOfPoints(points: readonly DecimalString[], field: string): RolledTranche[] {
  if (points.length === 1) {
    throw new Refusal('invalid-tranches', `${field} needs at least two points to make a tranche.`, { field });
  }
  const tranches = points.slice(1).map((detachPct, index) => ({ attachPct: points[index] ?? '0', detachPct }));
  return requireRising(tranches, field);
}

/** From a list of points, or of tranches. */
export function ladderOf(given: Exclude<LadderInput, boolean>, field: string): RolledTranche[] {
  const points = given.filter((item): item is string => typeof item === 'string' && !item.includes('-'));
  if (points.length === given.length) return ladderOfPoints(points, field);
  if (points.length > 0) {
    const message = `${field} mixes points and tranches. Give either 0, 3, 7 or 0-3, 3-7.`;
    throw new Refusal('invalid-tranches', message, { field });
  }
  const tranches = given.map((item) => {
    const { tranche, couponBp }: TrancheFields = typeof item === 'string' ? { tranche: item } : item;
    const [attachPct = '', detachPct = ''] = tranche.split('-');
    return { attachPct, detachPct, couponBp };
  });
  return requireRising(
    tranches.sort((a, b) => Number(a.attachPct) - Number(b.attachPct)),
    field,
  );
}
