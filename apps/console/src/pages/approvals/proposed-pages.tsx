import { type CommandInput, type Review, type Schema } from '@rollbook/client';
import { useSelections } from '../../address/address';
import { EventsGrid } from '../../changes/events-grid';
import { useReading } from '../../data/readings';
import { counted, figure } from '../../format/figures';
import { inWords } from '../../format/words';
import { commandIn, useSession } from '../../session/session';
import { DataTree } from '../../ui/data-tree';
import { Loaded } from '../../ui/loaded';
import { Panel } from '../../ui/panel';
import { Segments } from '../../ui/tabs';

const PAGE_SIZE = 50;
/** A proposal with at most this many commands shows each of them opened. */
const FEW_COMMANDS = 3;

/** One page of a proposal's commands and events. Only the first page has the figures that it would change. */
export function useReview(proposal: string, page = 1) {
  const paging = { offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
  return useReading(['proposal', proposal, page], (client) => client.review(proposal, paging));
}

const isPlain = (value: unknown): value is string | number | boolean => typeof value !== 'object';

/** The values of a command in one line. Its lists and the names of its fields show when it is opened. */
const gistOf = (fields: object): string => Object.values(fields).filter(isPlain).join(' · ');

/** Fields are stored in alphabetical order, and read better in that of their form. */
function inOrder(fields: Readonly<Record<string, unknown>>, schema: Schema | undefined): object {
  const names = [...Object.keys(schema?.properties ?? {}).filter((name) => name in fields), ...Object.keys(fields)];
  return Object.fromEntries(names.map((name) => [name, fields[name]]));
}

function Commands({ review: { commands, offset, total } }: { review: Review }) {
  const { catalogue } = useSession();
  return (
    <ol className="proposed" aria-label="Commands">
      {commands.map(({ input, line }, index) => {
        const { type, commandId, ...given } = input as CommandInput;
        const fields = inOrder(given, commandIn(catalogue, String(type))?.schema);
        return (
          <li key={offset + index}>
            <details open={total <= FEW_COMMANDS}>
              <summary>
                {total > 1 && (
                  <span className="faint figure">
                    {line === undefined ? figure(offset + index + 1) : `Line ${figure(line)}`}{' '}
                  </span>
                )}
                <strong>{inWords(String(type))}</strong> <span className="gist figure">{gistOf(fields)}</span>
              </summary>
              <DataTree data={fields} />
            </details>
          </li>
        );
      })}
    </ol>
  );
}

function Pager({ page, pages }: { page: number; pages: number }) {
  const [, select] = useSelections();
  return (
    <>
      <button type="button" className="button small" disabled={page <= 1} onClick={() => select({ page: page - 1 })}>
        Previous
      </button>
      <select
        className="input page-number"
        aria-label="Page"
        value={page}
        onChange={({ target }) => select({ page: target.value })}
      >
        {Array.from({ length: pages }, (_, index) => (
          <option key={index} value={index + 1}>
            Page {figure(index + 1)} of {figure(pages)}
          </option>
        ))}
      </select>
      <button
        type="button"
        className="button small"
        disabled={page >= pages}
        onClick={() => select({ page: page + 1 })}
      >
        Next
      </button>
    </>
  );
}

/** Every command of a proposal, or while it waits every event that it would record, a page at a time. */
export function ProposedPages({ first }: { first: Review }) {
  const [{ page: asked, list }, select] = useSelections();
  const isOfEvents = list === 'Events' && first.preview !== null;
  const total = isOfEvents ? first.preview.counts.events : first.total;
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const page = Math.min(Math.max(Math.trunc(Number(asked)) || 1, 1), pages);
  const actions = (
    <>
      {first.preview && (
        <Segments
          label="List"
          options={['Commands', 'Events']}
          value={isOfEvents ? 'Events' : 'Commands'}
          onChange={(next) => select({ list: next })}
        />
      )}
      {pages > 1 && <Pager page={page} pages={pages} />}
    </>
  );
  return (
    <Panel title="What is proposed" aside={counted(total, isOfEvents ? 'event' : 'command')} actions={actions}>
      <Loaded query={useReview(String(first.proposal), page)}>
        {(review) =>
          isOfEvents ? (
            <EventsGrid label="Events" events={review.preview?.events ?? []} isRecorded={false} />
          ) : (
            <Commands review={review} />
          )
        }
      </Loaded>
    </Panel>
  );
}
