import {
  type EventDetail,
  type KeysInput,
  type RollbookClient,
  RollbookError,
  type ViewDiff,
  type ViewEntry,
} from '@rollbook/client';
import { address } from '../../address/address';
import { Link } from '../../address/link';
import { ChangesGrid } from '../../changes/changes-grid';
import { useReading } from '../../data/readings';
import { counted } from '../../format/figures';
import { addDays } from '../../format/times';
import { inWords, midSentence } from '../../format/words';
import { useSession, viewIn } from '../../session/session';
import { Empty, Loaded } from '../../ui/loaded';
import { Notes } from '../../ui/notice';
import { Panel } from '../../ui/panel';

/** The views that hold the ledger's main figures. */
const VIEWS = ['series', 'versions', 'tranches', 'positions', 'valuations', 'cashflows', 'benchmarks', 'differences'];
/** The fields of an event that say whose figures it can move. */
const SUBJECTS = ['family', 'series', 'trade', 'benchmark'];
/** An event that moves nothing on its own day may do so soon after: an auction's version starts on a later business day. */
const DAYS_TO_TAKE_EFFECT = 7;
const ANY_OF = new Intl.ListFormat('en-GB', { type: 'disjunction' });

type Data = Readonly<Record<string, unknown>>;

interface Comparison {
  readonly view: string;
  readonly keys: KeysInput;
}

/** A view is narrowed to the event's subject where it can be, and left out if it needs a key that the event lacks. */
function comparisonOf({ name, keys: schema }: ViewEntry, data: Data): Comparison[] {
  const given = SUBJECTS.filter((key) => key in data && key in (schema.properties ?? {}));
  if (!(schema.required ?? []).every((key) => given.includes(key))) return [];
  return [{ view: name, keys: Object.fromEntries(given.map((key) => [key, String(data[key])])) }];
}

/** One view at a time, so that a large ledger is not asked for all of them at once. */
async function compare(client: RollbookClient, comparisons: readonly Comparison[], position: number, asOf: string) {
  const moved: (Comparison & { diff: ViewDiff })[] = [];
  const same: string[] = [];
  const notes: string[] = [];
  for (const { view, keys } of comparisons) {
    try {
      const diff = await client.diff({ view, keys, asOf, from: position - 1, to: position });
      if (diff.changes.length > 0) moved.push({ view, keys, diff });
      else same.push(midSentence(inWords(view)));
    } catch (error) {
      if (!(error instanceof RollbookError) || error.isTemporary || error.status === 401) throw error;
      notes.push(`${inWords(view)} could not be compared. ${error.message}`);
    }
  }
  return { moved, same, notes, asOf };
}

/** The main figures just before an event and just after it, as of the date that the event is about. */
export function MovedFigures({ envelope, history }: EventDetail) {
  const { catalogue } = useSession();
  const { position, recordedAt, supersedes } = envelope;
  // A voiding holds no fields of its own, so the fact is taken from the event that it supersedes.
  const data = { ...(history.find((each) => each.position === supersedes)?.data as Data), ...(envelope.data as Data) };
  const date = [data.date, data.auctionDate].find((each) => typeof each === 'string') ?? recordedAt.slice(0, 10);
  const comparisons = VIEWS.flatMap((name) => viewIn(catalogue, name) ?? []).flatMap((view) =>
    comparisonOf(view, data),
  );
  const query = useReading(
    ['moved', position],
    async (client, { asOf }) => {
      const onTheDay = await compare(client, comparisons, position, asOf ?? date);
      if (onTheDay.moved.length > 0 || asOf !== undefined) return onTheDay;
      return compare(client, comparisons, position, addDays(date, DAYS_TO_TAKE_EFFECT));
    },
    { isSettled: true },
  );
  return (
    <Panel title="Figures that it moved" aside={query.data && `as of ${query.data.asOf}`}>
      <Loaded query={query}>
        {({ moved, same, notes, asOf }) => (
          <>
            <Notes notes={notes} tone="info" />
            {moved.map(({ view, keys, diff }) => (
              <div key={view} className="part">
                <div className="row">
                  <h3>
                    <Link to={address('/audit/compare', { ...keys, view, from: position - 1, to: position, asOf })}>
                      {inWords(view)}
                    </Link>
                  </h3>
                  <span className="faint">{counted(diff.changes.length, 'row')}</span>
                </div>
                <ChangesGrid label={inWords(view)} columns={diff.columns} rowKey={diff.rowKey} changes={diff.changes} />
              </div>
            ))}
            {same.length > 0 && <Empty>Nothing moved in {ANY_OF.format(same)}.</Empty>}
          </>
        )}
      </Loaded>
    </Panel>
  );
}
