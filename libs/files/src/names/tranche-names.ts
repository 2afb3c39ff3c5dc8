import { Decimal } from '@rollbook/conventions';

const POINTS =
  /(?<![\w.,/-])(\d\d?(?:[.,]\d+)?) ?%? ?(?:[-–]|to) ?(\d{1,3}(?:[.,]\d+)?)(?: ?%)?(?![\w.,/-]| ?(?:y|yrs?|years?)\b)/i;
const LONGEST_LABEL = 200;

export const WHOLE_INDEX = '0-100';

/** Parts "CDX IG 42 5Y 3-7%" into the tranche 3-7 and the rest. */
export function partTranche(label: string): { readonly tranche?: string; readonly rest: string } {
  const [found, ...points] = (label.length > LONGEST_LABEL ? null : POINTS.exec(label)) ?? [];
  const [attach, detach] = points.map((point) => new Decimal(point.replace(',', '.')));
  if (!found || !attach || !detach || attach.gte(detach) || detach.gt(100)) return { rest: label };
  const rest = label.replace(found, ' ').replace(/tranched?/i, ' ');
  return { tranche: `${attach.toFixed()}-${detach.toFixed()}`, rest: rest.trim() };
}
