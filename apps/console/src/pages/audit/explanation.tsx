import { type ExplainedFigure, type KeysInput } from '@rollbook/client';
import { type UseQueryResult } from '@tanstack/react-query';
import { useSelections } from '../../address/address';
import { EventsGrid } from '../../changes/events-grid';
import { useReading } from '../../data/readings';
import { counted, placesOf } from '../../format/figures';
import { placesOfKind } from '../../format/places';
import { Grid } from '../../table/grid';
import { type GridColumn } from '../../table/heading';
import { Loaded } from '../../ui/loaded';
import { Notes } from '../../ui/notice';
import { Panel } from '../../ui/panel';
import { EvidenceButton } from './evidence-button';
import { PrintedStamp, TakeAway } from './take-away';
import { shortFigure, type ShownTerm, shownTerms } from './terms';

/** An explanation, with what was asked, so that it can be asked again for a download. */
interface Explained extends ExplainedFigure {
  readonly kind: string;
  readonly keys: KeysInput;
}

export const useExplanation = (kind: string, keys: KeysInput, enabled = true) =>
  useReading<Explained>(
    ['explain', kind, keys],
    async (client, times) => ({ ...(await client.explain({ figure: kind, keys, ...times })), kind, keys }),
    { enabled },
  );

/** Terms may differ in their places, so unseen noughts after the shorter ones line the decimal points up. */
function figureColumn(terms: readonly ShownTerm[], name: 'value' | 'points', label: string): GridColumn<ShownTerm> {
  const text = (term: ShownTerm): string => term[name] ?? '';
  const most = terms.reduce((most, term) => Math.max(most, placesOf(text(term))), 0);
  const blanks = (places: number) => (places === 0 && most > 0 ? '.' : '') + '0'.repeat(most - places);
  return {
    name,
    label,
    fit: 'figure',
    cell: (term) => (
      <span className={/[1-9]/.test(text(term)) ? undefined : 'faint'} data-blanks={blanks(placesOf(text(term)))}>
        {text(term)}
      </span>
    ),
    length: (term) => text(term).length - placesOf(text(term)),
  };
}

function termColumns(terms: readonly ShownTerm[]): GridColumn<ShownTerm>[] {
  const firstOfPart = new Set(terms.filter((term, index) => term.part !== terms[index - 1]?.part));
  const words = (name: 'part' | 'name' | 'detail', label: string, more: Partial<GridColumn<ShownTerm>> = {}) => {
    const text = (term: ShownTerm): string => term[name] ?? '';
    const column: GridColumn<ShownTerm> = { name, label, cell: text, title: text, length: (term) => text(term).length };
    return terms.some(text) ? [{ ...column, ...more }] : [];
  };
  const part = (term: ShownTerm) => (
    <strong className={firstOfPart.has(term) ? undefined : 'unseen'}>{term.part}</strong>
  );
  const figures = terms.some(({ points }) => points !== undefined)
    ? [figureColumn(terms, 'value', 'Basis points'), figureColumn(terms, 'points', 'Index points')]
    : [figureColumn(terms, 'value', 'Value')];
  return [
    ...words('part', 'Part', { cell: part, fit: 'prose' }),
    ...words('name', 'Term'),
    ...figures,
    ...words('detail', 'How', { fit: 'prose' }),
  ];
}

function Detail({ explained }: { explained: Explained }) {
  const { figure: title, value, events, notes, kind, keys, asOf, knownAt } = explained;
  const [{ digits }, select] = useSelections();
  const isFull = digits === 'all';
  const terms = shownTerms(kind, explained, isFull);
  const request = { figure: kind, keys, asOf, knownAt };
  return (
    <>
      <Panel
        title={title}
        actions={<strong className="figure headline">{shortFigure(value, isFull, placesOfKind(kind))}</strong>}
      >
        <Notes notes={notes} tone="info" />
        {terms.length > 0 && <Grid label="Terms" columns={termColumns(terms)} items={terms} />}
        <footer className="screen-only">
          <label className="row grows">
            <input
              type="checkbox"
              checked={isFull}
              onChange={({ target }) => select({ digits: target.checked ? 'all' : null })}
            />
            Full digits
          </label>
          <div className="row">
            <TakeAway name="the explanation" of={{ explain: request }} />
            <EvidenceButton {...request} />
          </div>
        </footer>
      </Panel>
      <PrintedStamp asOf={asOf} knownAt={knownAt} />
      <Panel title="Events behind it" aside={counted(events.length, 'event')}>
        {events.length > 0 && <EventsGrid label="Events behind it" events={events} />}
      </Panel>
    </>
  );
}

export function Explanation({ query }: { query: UseQueryResult<Explained> }) {
  return <Loaded query={query}>{(explained) => <Detail explained={explained} />}</Loaded>;
}
