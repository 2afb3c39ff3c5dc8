import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { counted } from '../../format/figures';
import { Field } from '../../forms/field';
import { faultOf } from '../../forms/problems';
import { useSession } from '../../session/session';
import { Empty, Loading } from '../../ui/loaded';
import { Notes, Notice } from '../../ui/notice';
import { Pairs, Panel } from '../../ui/panel';
import { AuditFrame } from './audit-frame';
import { PrintedStamp, TakeAway } from './take-away';

export function VerifyPage() {
  const { client } = useSession();
  const [head, setHead] = useState('');
  const check = useMutation({ mutationFn: (head: string | undefined) => client.verify({ head }) });
  const { data } = check;
  return (
    <AuditFrame summary="Checks the hash chain, replays the whole log, and recomputes every published level and settled flow.">
      {data && <PrintedStamp asOf={data.asOf} knownAt={data.events} />}
      <div className="columns narrow-first">
        <form
          className="screen-only"
          onSubmit={(event) => {
            event.preventDefault();
            check.mutate(head.trim() || undefined);
          }}
        >
          <Panel title="Check">
            <fieldset>
              <Field
                label="Head hash noted earlier"
                isOptional
                help="The chain alone cannot show that a log was cut short or rewritten whole. A hash kept elsewhere can."
                fault={faultOf(check.error, 'head')}
              >
                {(control) => (
                  <input className="input" {...control} value={head} onChange={({ target }) => setHead(target.value)} />
                )}
              </Field>
            </fieldset>
            <footer>
              <button className="button primary" disabled={check.isPending}>
                {check.isPending ? 'Verifying…' : 'Verify the ledger'}
              </button>
            </footer>
          </Panel>
        </form>
        <Panel
          title="Result"
          actions={data && <TakeAway name="the verification" of={{ verify: { head: check.variables } }} />}
        >
          {check.isIdle && <Empty>It always covers the log as it stands now.</Empty>}
          {check.isPending && <Loading />}
          {check.isError && <Notice tone="bad">{check.error.message}</Notice>}
          {data && (
            <>
              <Notice tone="good">The log is whole: {counted(data.events, 'event')} checked and replayed.</Notice>
              <Notes notes={data.notes} tone="info" />
              <div className="padded">
                <Pairs
                  look="facts"
                  of={{
                    'Head hash': <code>{data.head}</code>,
                    'Your hash is that of event': data.givenHeadPosition,
                    'Digest of all views': <code>{data.digest}</code>,
                    'Views as of': data.asOf,
                    'Signature of the head': data.signature && <code>{data.signature.value}</code>,
                  }}
                />
              </div>
            </>
          )}
        </Panel>
      </div>
    </AuditFrame>
  );
}
