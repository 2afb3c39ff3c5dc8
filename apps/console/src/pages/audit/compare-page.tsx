import { type Schema } from '@rollbook/client';
import { useSelections } from '../../address/address';
import { ChangesGrid } from '../../changes/changes-grid';
import { useReading } from '../../data/readings';
import { counted } from '../../format/figures';
import { KeysForm, useKeys } from '../../forms/keys-form';
import { useSession, viewIn } from '../../session/session';
import { Empty, Loaded } from '../../ui/loaded';
import { Notes } from '../../ui/notice';
import { Panel } from '../../ui/panel';
import { AuditFrame } from './audit-frame';
import { EntrySelect } from './entry-select';
import { PrintedStamp, TakeAway } from './take-away';

const POINT = 'an event’s number, the end of a date in UTC, or a time with its offset.';
const POINTS: Schema['properties'] = {
  from: { format: 'date', description: `The earlier point of knowledge: ${POINT}` },
  to: { format: 'date', description: `The later one, by default the known-at on show: ${POINT}` },
};

export function ComparePage() {
  const { catalogue } = useSession();
  const [{ view = '' }] = useSelections();
  const entry = viewIn(catalogue, view);
  const schema: Schema = {
    properties: { ...entry?.keys.properties, ...POINTS },
    required: [...(entry?.keys.required ?? []), 'from'],
  };
  const { keys: given, isComplete } = useKeys(schema);
  const { from = '', to, ...keys } = given;
  const isReady = entry !== undefined && isComplete;
  const query = useReading(
    ['diff', view, given],
    (client, { asOf, knownAt }) => client.diff({ view, keys, asOf, from, to: to ?? knownAt }),
    { enabled: isReady },
  );
  const { data } = query;
  const aside =
    data && `${counted(data.changes.length, 'row')}, from event ${data.from} to ${data.to}, both as of ${data.asOf}`;
  const actions = data && (
    <TakeAway name="the comparison" of={{ diff: { view, keys, asOf: data.asOf, from: data.from, to: data.to } }} />
  );
  return (
    <AuditFrame summary="How a view differs between two points of knowledge, on one business date.">
      {data && <PrintedStamp asOf={data.asOf} knownAt={data.to} />}
      <KeysForm schema={schema} owner={entry && { view, moments: ['from', 'to'] }} error={query.error} verb="Compare">
        <EntrySelect name="view" entries={catalogue.views} />
      </KeysForm>
      <Panel title="Differences" aside={aside} actions={actions} fill>
        {isReady ? (
          <Loaded query={query}>
            {({ notes, changes, columns, rowKey }) => (
              <>
                <Notes notes={notes} />
                {changes.length === 0 ? (
                  <Empty>The view is the same at both points.</Empty>
                ) : (
                  <ChangesGrid label="Differences" columns={columns} rowKey={rowKey} changes={changes} />
                )}
              </>
            )}
          </Loaded>
        ) : (
          <Empty>Pick a view, give its keys, and say from when: an event’s number, a date or a time.</Empty>
        )}
      </Panel>
    </AuditFrame>
  );
}
