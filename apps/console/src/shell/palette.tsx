import { type Cell } from '@rollbook/client';
import { useCombobox } from 'downshift';
import { Search } from 'lucide-react';
import { useState } from 'react';
import { address, isPosition } from '../address/address';
import { useGo } from '../address/link';
import { benchmarkPath, commandPath, entityPath, eventPath, seriesPath, tradePath, viewPath } from '../address/paths';
import { useRows } from '../data/readings';
import { inWords, searchFor, textOf } from '../format/words';
import { GUIDES } from '../pages/commands/guides';
import { useMayRead, useSession } from '../session/session';
import { Dialog } from '../ui/dialog';
import { Empty } from '../ui/loaded';
import { sectionsOpenTo } from './sections';

const MOST_PLACES = 40;

interface Place {
  readonly label: string;
  readonly kind: string;
  readonly to: string;
}

const place = (kind: string, label: Cell | undefined, to: string): Place => ({ kind, label: textOf(label), to });

function usePlaces(search: string): Place[] {
  const { catalogue } = useSession();
  const { commands, views, log } = catalogue;
  const [series, benchmarks, books] = [useRows('series'), useRows('benchmarks'), useRows('books')];
  const entities = useRows('entities');
  const mayRead = useMayRead();
  const bookNames = [...new Set(books.map(({ book }) => book))];
  const known = [
    ...sectionsOpenTo(catalogue).map(({ title, path }) => place('Page', title, path)),
    ...(commands.length > 0 ? GUIDES : []).map(({ title, path }) => place('Guide', title, path)),
    ...series.toReversed().map((row) => place('Series', [row.family, row.series].join(' '), seriesPath(row))),
    ...benchmarks.map(({ benchmark }) => place('Benchmark', benchmark, benchmarkPath(benchmark))),
    ...bookNames.map((book) => place('Book', book, address('/books', { book }))),
    ...commands.map(({ type }) => place('Command', inWords(type), commandPath(type))),
    ...views.map(({ name }) => place('View', inWords(name), viewPath(name))),
    ...entities.map(({ entity }) => place('Name', entity, entityPath(entity))),
  ];
  const matches = searchFor(search);
  const places = known.filter(({ label, kind }) => matches(`${label} ${kind}`)).slice(0, MOST_PLACES);
  if (search === '') return places;
  if (log && isPosition(search)) places.push(place('Log', `Event ${search}`, eventPath(search)));
  if (mayRead('positions')) places.push(place('Books', `Open the trade “${search}”`, tradePath(search)));
  if (log) places.push(place('Log', `Find “${search}” in the log`, address('/audit', { subject: search })));
  return places;
}

export function Palette({ onClose }: { onClose: () => void }) {
  const go = useGo();
  const [search, setSearch] = useState('');
  const items = usePlaces(search.trim());
  const { getInputProps, getMenuProps, getItemProps, highlightedIndex } = useCombobox({
    items,
    isOpen: true,
    inputValue: search,
    defaultHighlightedIndex: 0,
    itemToString: (item) => item?.label ?? '',
    onStateChange({ type, selectedItem }) {
      const { InputKeyDownEnter, ItemClick, InputKeyDownEscape } = useCombobox.stateChangeTypes;
      const isChosen = selectedItem && (type === InputKeyDownEnter || type === ItemClick);
      if (isChosen) go(selectedItem.to);
      if (isChosen || type === InputKeyDownEscape) onClose();
    },
  });
  return (
    <Dialog label="Jump to" onClose={onClose}>
      <div className="palette">
        <div>
          <Search />
          <input
            placeholder="A page, series, benchmark, book, trade, command, view or event"
            {...getInputProps({ 'aria-label': 'Jump to', onChange: (event) => setSearch(event.currentTarget.value) })}
          />
        </div>
        <ul className="options" {...getMenuProps({ 'aria-label': 'Places' })}>
          {items.map((item, index) => (
            <li key={index} {...getItemProps({ item, index })} aria-selected={index === highlightedIndex}>
              {item.label}
              <small>{item.kind}</small>
            </li>
          ))}
        </ul>
        {items.length === 0 && <Empty>Nothing matches.</Empty>}
      </div>
    </Dialog>
  );
}
