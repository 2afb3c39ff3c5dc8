import { useCombobox } from 'downshift';
import { Search } from 'lucide-react';
import { useState } from 'react';
import { address, isPosition } from '../address/address';
import { useGo } from '../address/link';
import { benchmarkPath, commandPath, eventPath, seriesPath, tradePath, viewPath } from '../address/paths';
import { textOf, useRows } from '../data/readings';
import { inWords, searchFor } from '../format/words';
import { GUIDES } from '../pages/commands/guides';
import { useMayRead, useSession } from '../session/session';
import { Dialog } from '../ui/dialog';
import { Empty } from '../ui/loaded';
import { sectionsOpenTo } from './sections';

const MOST_PLACES = 40;

type Place = readonly [label: string, kind: string, to: string];

function usePlaces(search: string): Place[] {
  const { catalogue } = useSession();
  const { commands, views, log } = catalogue;
  const [series, benchmarks, books] = [useRows('series'), useRows('benchmarks'), useRows('books')];
  const entities = useRows('entities');
  const mayRead = useMayRead();
  const known: Place[] = [
    ...sectionsOpenTo(catalogue).map(({ title, path }): Place => [title, 'Page', path]),
    ...(commands.length > 0 ? GUIDES : []).map(({ title, path }): Place => [title, 'Guide', path]),
    ...series
      .toReversed()
      .map((row): Place => [`${textOf(row.family)} ${textOf(row.series)}`, 'Series', seriesPath(row)]),
    ...benchmarks.map(({ benchmark }): Place => [textOf(benchmark), 'Benchmark', benchmarkPath(benchmark)]),
    ...[...new Set(books.map(({ book }) => textOf(book)))].map((book): Place => [
      book,
      'Book',
      address('/books', { book }),
    ]),
    ...commands.map(({ type }): Place => [inWords(type), 'Command', commandPath(type)]),
    ...views.map(({ name }): Place => [inWords(name), 'View', viewPath(name)]),
    ...entities.map(({ entity }): Place => [textOf(entity), 'Name', viewPath('entities', { entity })]),
  ];
  const matches = searchFor(search);
  const places = known.filter(([label, kind]) => matches(`${label} ${kind}`)).slice(0, MOST_PLACES);
  if (log && isPosition(search)) places.push([`Event ${search}`, 'Log', eventPath(search)]);
  if (search !== '' && mayRead('positions')) places.push([`Open the trade “${search}”`, 'Books', tradePath(search)]);
  if (search !== '' && log) places.push([`Find “${search}” in the log`, 'Log', address('/audit', { subject: search })]);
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
    itemToString: (place) => place?.[0] ?? '',
    onStateChange({ type, selectedItem }) {
      const { InputKeyDownEnter, ItemClick, InputKeyDownEscape } = useCombobox.stateChangeTypes;
      const isChosen = selectedItem && (type === InputKeyDownEnter || type === ItemClick);
      if (isChosen) go(selectedItem[2]);
      if (isChosen || type === InputKeyDownEscape) onClose();
    },
  });
  return (
    <Dialog label="Jump to" onClose={onClose}>
      <div className="palette">
        <div>
          <Search />
          <input
            placeholder="A page, series, benchmark, book, trade, command, view or log position"
            {...getInputProps({ 'aria-label': 'Jump to', onChange: (event) => setSearch(event.currentTarget.value) })}
          />
        </div>
        <ul className="options" {...getMenuProps({ 'aria-label': 'Places' })}>
          {items.map((item, index) => (
            <li key={index} {...getItemProps({ item, index })} aria-selected={index === highlightedIndex}>
              {item[0]}
              <small>{item[1]}</small>
            </li>
          ))}
        </ul>
        {items.length === 0 && <Empty>Nothing matches.</Empty>}
      </div>
    </Dialog>
  );
}
