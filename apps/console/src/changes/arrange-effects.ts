import { type Column, type Effect, type Row } from '@rollbook/client';
import { inWords } from '../format/words';

/** The views that an operator looks at first, in that order. */
const LEADING = ['versions', 'tranches'];

/** An effect with no view is a summary, such as the cash by book, and comes first. */
function rankOf({ view }: Effect): number {
  if (!view) return -1;
  return LEADING.includes(view.name) ? LEADING.indexOf(view.name) : LEADING.length;
}

/** An auction changes the same view of many series. One table of them all reads better than a dozen. */
export function arrangeEffects(effects: readonly Effect[]): Effect[] {
  const groups = new Map<string, [Effect, ...Effect[]]>();
  for (const effect of effects) {
    const name = effect.view ? `${effect.view.name} ${Object.keys(effect.view.keys).join()}` : effect.title;
    const group = groups.get(name);
    if (group) group.push(effect);
    else groups.set(name, [effect]);
  }
  return [...groups.values()]
    .sort(([a], [b]) => rankOf(a) - rankOf(b))
    .map((group) => (group.length === 1 ? group[0] : merged(group)));
}

function merged(group: readonly [Effect, ...Effect[]]): Effect {
  const [first] = group;
  const keysOf = ({ view }: Effect) => (view?.keys ?? {}) as Row;
  const keyColumns = Object.entries(keysOf(first)).map(([name, value]): [string, Column] => [
    name,
    { kind: typeof value === 'number' ? 'whole' : 'text', description: '' },
  ]);
  return {
    title: first.view ? inWords(first.view.name) : first.title,
    columns: { ...Object.fromEntries(keyColumns), ...first.columns },
    rowKey: [...Object.keys(keysOf(first)), ...first.rowKey],
    changes: group.flatMap((effect) =>
      effect.changes.map(({ key, before, after }) => ({
        key,
        before: before && { ...keysOf(effect), ...before },
        after: after && { ...keysOf(effect), ...after },
      })),
    ),
    total: group.reduce((total, effect) => total + effect.total, 0),
  };
}
