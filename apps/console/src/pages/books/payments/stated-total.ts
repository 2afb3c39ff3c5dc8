import { compareFigures, figure, negated, sumFigures } from '../../../format/figures';

const AMOUNT = /^[+-]?(\d+|\d{1,3}(,\d{3})+)(\.\d+)?$/;

/** Why an amount that was typed from a statement is not the total that is ticked, or nothing if it is. */
export function faultOfStated(typed: string, net: string): string | undefined {
  const text = typed.trim().replace('−', '-');
  if (!AMOUNT.test(text)) return 'Type an amount, such as -1,250.00 for cash that was paid.';
  const stated = text.replace(/[+,]/g, '');
  if (compareFigures(stated, net) === 0) return undefined;
  if (compareFigures(negated(stated), net) === 0) return 'Turn the sign: received is positive, and paid is negative.';
  const gap = sumFigures([stated, negated(net)]);
  return `That is ${figure(gap.replace('-', ''))} ${gap.startsWith('-') ? 'below' : 'above'} the ${figure(net)} that is ticked.`;
}
