import { type Row } from '@rollbook/client';
import { percentChange, signedFigure } from '../../format/figures';
import { textOf } from '../../format/words';

export function Change({ from, to }: { from: Row | undefined; to: Row | undefined }) {
  const change = from && to && percentChange(textOf(to.level), textOf(from.level));
  if (change === undefined) return null;
  const text = signedFigure(change, 2);
  return <span className={text.startsWith('+') ? 'up' : text.startsWith('−') ? 'down' : undefined}>{text}%</span>;
}
