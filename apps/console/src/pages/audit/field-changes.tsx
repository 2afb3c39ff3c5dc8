import { type EventDetail } from '@rollbook/client';
import { labelWithUnit, midSentence } from '../../format/words';
import { shownValue } from '../../ui/data-tree';
import { Empty } from '../../ui/loaded';
import { Pairs } from '../../ui/panel';

/** `constituents[3].weightPct` gives "Constituents 3, weight %". */
const fieldInWords = (path: string): string =>
  path
    .replace(/(?<=^|\.)[a-z]\w*/g, (name, at: number) =>
      at === 0 ? labelWithUnit(name) : midSentence(labelWithUnit(name)),
    )
    .replace(/\[(\d+)\]/g, ' $1')
    .replace(/\.(?=[a-z])/g, ', ');

/** Each field that an event changed in its fact, with the old value struck out. */
export function FieldChanges({ changes }: Pick<EventDetail, 'changes'>) {
  if (changes.length === 0) return <Empty>It changed no field.</Empty>;
  const pairs = changes.map(({ field, before, after }) => {
    const change = (
      <>
        {before !== null && <del>{shownValue(before)}</del>}
        {before !== null && after !== null && <span className="faint"> → </span>}
        {after !== null && (before === null ? shownValue(after) : <ins>{shownValue(after)}</ins>)}
      </>
    );
    return [fieldInWords(field), change] as const;
  });
  return (
    <div className="padded figure">
      <Pairs look="facts" of={Object.fromEntries(pairs)} />
    </div>
  );
}
