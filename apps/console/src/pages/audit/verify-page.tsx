import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { counted } from '../../format/figures';
import { Field } from '../../forms/field';
import { faultOf } from '../../forms/problems';
import { useSession } from '../../session/session';
import { Empty, Loading } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { Pairs, Panel } from '../../ui/panel';
import { AuditFrame } from './audit-frame';

export function VerifyPage() {
  const { client } = useSession();
  const [head, setHead] = useState('');
  const check = useMutation({ mutationFn: () => client.verify({ head: head.trim() || undefined }) });
  const { data } = check;
  return (
    <AuditFrame summary="Checks the hash chain, replays the whole log, and holds each publication against its recomputation.">
      <div className="columns narrow-first">
        <form
          onSubmit={(event) => {
            event.preventDefault();
            check.mutate();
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
        <Panel title="Result">
          {check.isIdle && <Empty>It always covers the log as it stands now.</Empty>}
          {check.isPending && <Loading />}
          {check.isError && <Notice tone="bad">{check.error.message}</Notice>}
          {data && (
            <>
              <Notice tone="good">The log is whole: {counted(data.events, 'event')} checked and replayed.</Notice>
              <div className="padded">
                <Pairs
                  look="facts"
                  of={{
                    'Head hash': <code>{data.head}</code>,
                    'Your hash is at position': data.givenHeadPosition,
                    'Digest of all views': <code>{data.digest}</code>,
                    'Views as of': data.asOf,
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
