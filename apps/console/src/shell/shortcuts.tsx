import { useEffect, useEffectEvent, useRef } from 'react';
import { useReturnToNow } from '../address/address';
import { useGo } from '../address/link';
import { useSession } from '../session/session';
import { Dialog } from '../ui/dialog';
import { Pairs, Panel } from '../ui/panel';
import { sectionsOpenTo } from './sections';

export type Overlay = 'palette' | 'times' | 'shortcuts';

const LONGEST_CHORD_MS = 1500;

export function useShortcuts(open: (overlay: Overlay) => void): void {
  const { catalogue } = useSession();
  const [go, returnToNow] = [useGo(), useReturnToNow()];
  const chordBegan = useRef(-Infinity);

  const actionFor = ({ key, ctrlKey, metaKey, altKey, target, timeStamp }: KeyboardEvent) => {
    if ((ctrlKey || metaKey) && key === 'k') return () => open('palette');
    if (ctrlKey || metaKey || altKey || (target as Element).closest('input, select, textarea, dialog')) return;
    const isChord = timeStamp - chordBegan.current < LONGEST_CHORD_MS;
    chordBegan.current = key === 'g' ? timeStamp : -Infinity;
    const section = isChord && sectionsOpenTo(catalogue).find((each) => each.key === key);
    if (section) return () => go(section.path);
    const actions: Partial<Record<string, () => void>> = {
      '/': () => document.querySelector<HTMLElement>('.filter')?.focus(),
      '?': () => open('shortcuts'),
      t: () => open('times'),
      n: returnToNow,
    };
    return actions[key];
  };
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}

export function ShortcutsDialog({ onClose }: { onClose: () => void }) {
  const { catalogue } = useSession();
  const shortcuts = [
    ['Jump to a page, series, command or event', 'Ctrl K'],
    ['Set as-of and known-at', 'T'],
    ['Return to now', 'N'],
    ['Filter the table', '/'],
    ['Move through a table', '↑ ↓ PgUp PgDn Home End'],
    ['Open a row, or preview a form', 'Enter'],
    ['Tick a row', 'Space'],
    ['Step a day along a chart', '← →'],
    ...sectionsOpenTo(catalogue).map(({ title, key }) => [`Go to ${title}`, `G ${key.toUpperCase()}`] as const),
  ] as const;
  const keysOf = (keys: string) => keys.split(' ').map((key, index) => <kbd key={index}>{key}</kbd>);
  return (
    <Dialog label="Shortcuts" onClose={onClose}>
      <Panel title="Shortcuts" onClose={onClose}>
        <div className="padded shortcuts">
          <Pairs look="facts" of={Object.fromEntries(shortcuts.map(([does, keys]) => [does, keysOf(keys)]))} />
        </div>
      </Panel>
    </Dialog>
  );
}
