import { type CommandInput, type Review } from '@rollbook/client';
import { useSelections } from '../../address/address';
import { EventsGrid } from '../../changes/events-grid';
import { useReading } from '../../data/readings';
import { counted, figure } from '../../format/figures';
import { inWords } from '../../format/words';
import { DataTree } from '../../ui/data-tree';
import { Loaded } from '../../ui/loaded';
import { Panel } from '../../ui/panel';

const PAGE_SIZE = 100;
/** No more commands than this are each laid out in full. */
const FEW_COMMANDS = 3;

/** Page 1 also has the effects. */
export function useReview(proposal: string, page = 1) {
  const paging = { offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
  return useReading(['proposal', proposal, page], (client) => client.review(proposal, paging));
}

const isPlain = (value: unknown): value is string | number | boolean => typeof value !== 'object';

/** The values of a command in one line. Its lists and the names of its fields show when it is opened. */
const gistOf = (fields: object): string => Object.values(fields).filter(isPlain).join(' · ');

function Commands({ review: { commands, offset, total } }: { review: Review }) {
  return (
    <ol className="proposed" aria-label="Commands">
      {commands.map(({ input, line }, index) => {
        const { type, commandId, ...fields } = input as CommandInput;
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

/** Every command of a proposal, and while it waits every event that it would record, a page at a time. */
export function ProposedPages({ first }: { first: Review }) {
  const [{ page: asked }] = useSelections();
  const eventCount = first.preview?.counts.events ?? 0;
  const pages = Math.max(1, Math.ceil(Math.max(first.total, eventCount) / PAGE_SIZE));
  const page = Math.min(Math.max(Math.trunc(Number(asked)) || 1, 1), pages);
  const counts = [counted(first.total, 'command'), ...(first.preview ? [counted(eventCount, 'event')] : [])];
  return (
    <Panel
      title="What is proposed"
      aside={counts.join(', ')}
      actions={pages > 1 && <Pager page={page} pages={pages} />}
    >
      <Loaded query={useReview(String(first.proposal), page)}>
        {(review) => {
          const events = review.preview?.events ?? [];
          return (
            <>
              {review.commands.length > 0 && <Commands review={review} />}
              {events.length > 0 && (
                <div className="proposed-events">
                  <h3>
                    {pages > 1
                      ? `Events ${figure(review.offset + 1)} to ${figure(review.offset + events.length)}`
                      : 'Events'}
                  </h3>
                  <EventsGrid label="Events" events={events} isRecorded={false} />
                </div>
              )}
            </>
          );
        }}
      </Loaded>
    </Panel>
  );
}
