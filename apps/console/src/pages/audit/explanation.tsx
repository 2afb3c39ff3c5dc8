import { type ExplainedFigure, type KeysInput, type Term } from '@rollbook/client';
import { type UseQueryResult } from '@tanstack/react-query';
import { EventsGrid } from '../../changes/events-grid';
import { useReading } from '../../data/readings';
import { counted, figure, placesOf } from '../../format/figures';
import { Grid } from '../../table/grid';
import { type GridColumn } from '../../table/heading';
import { Loaded } from '../../ui/loaded';
import { Notes } from '../../ui/notice';
import { Panel } from '../../ui/panel';

const MOST_PLACES = 12;

export const useExplanation = (name: string, keys: KeysInput, enabled = true) =>
  useReading(['explain', name, keys], (client, times) => client.explain({ figure: name, keys, ...times }), { enabled });

/** Terms differ in kind, so each keeps its own places, and blanks after it line the points up. */
function termColumns(terms: readonly Term[]): GridColumn<Term>[] {
  const placesIn = ({ value }: Term): number => Math.min(placesOf(value), MOST_PLACES);
  const most = terms.reduce((most, term) => Math.max(most, placesIn(term)), 0);
  const blanks = (places: number) => (places === 0 && most > 0 ? '.' : '') + '0'.repeat(most - places);
  const headsPart = new Set(terms.filter((term, index) => term.part !== terms[index - 1]?.part));
  const words = (name: 'part' | 'name' | 'detail', label: string, look: Partial<GridColumn<Term>> = {}) => {
    const text = (term: Term): string => term[name] ?? '';
    const column: GridColumn<Term> = { name, label, cell: text, title: text, length: (term) => text(term).length };
    return terms.some(text) ? [{ ...column, ...look }] : [];
  };
  const part = (term: Term) => <strong className={headsPart.has(term) ? undefined : 'unseen'}>{term.part}</strong>;
  const value: GridColumn<Term> = {
    name: 'value',
    label: 'Value',
    fit: 'figure',
    cell: (term) => (
      <span className={/[1-9]/.test(term.value) ? undefined : 'faint'} data-blanks={blanks(placesIn(term))}>
        {figure(term.value, placesIn(term))}
      </span>
    ),
    title: (term) => term.value,
    length: (term) => term.value.length - placesOf(term.value),
  };
  return [
    ...words('part', 'Part', { cell: part }),
    ...words('name', 'Term'),
    value,
    ...words('detail', 'How', { fit: 'prose' }),
  ];
}

export function Explanation({ query }: { query: UseQueryResult<ExplainedFigure> }) {
  return (
    <Loaded query={query}>
      {({ figure: title, value, terms, events, notes }) => (
        <>
          <Panel title={title} actions={<strong className="figure headline">{figure(value)}</strong>}>
            <Notes notes={notes} tone="info" />
            {terms.length > 0 && (
              <div className="unbounded">
                <Grid label="Terms" columns={termColumns(terms)} items={terms} />
              </div>
            )}
          </Panel>
          <Panel title="Events behind it" aside={counted(events.length, 'event')}>
            {events.length > 0 && <EventsGrid label="Events behind it" events={events} />}
          </Panel>
        </>
      )}
    </Loaded>
  );
}
