import { type Review } from '@rollbook/client';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { Field } from '../../forms/field';
import { useSession } from '../../session/session';
import { Notice } from '../../ui/notice';
import { Panel } from '../../ui/panel';

/** Giving the same verdict twice records nothing more, so either is safe to retry. */
export function Verdict({ review: { proposal, proposer, status } }: { review: Review }) {
  const { client, me } = useSession();
  const [reason, setReason] = useState('');
  const verdict = useMutation({
    mutationFn: (type: string) => client.command({ type, proposal, reason: reason.trim() || undefined }),
  });
  const isOwn = proposer === me.name;
  const isBusy = verdict.isPending || verdict.isSuccess;
  return (
    <Panel title="Your verdict">
      {isOwn && <Notice tone="info">This is your own proposal. Another person must approve it.</Notice>}
      {verdict.isError && <Notice tone="bad">{verdict.error.message}</Notice>}
      <fieldset disabled={isBusy}>
        <Field label="Reason" isOptional help="It goes into the log with the verdict.">
          {(control) => (
            <input className="input" {...control} value={reason} onChange={({ target }) => setReason(target.value)} />
          )}
        </Field>
        <div className="row">
          {!isOwn && status === 'waiting' && (
            <button type="button" className="button primary" onClick={() => verdict.mutate('ApproveProposal')}>
              Approve and record
            </button>
          )}
          <button type="button" className="button" onClick={() => verdict.mutate('RejectProposal')}>
            {isOwn ? 'Withdraw' : 'Reject'}
          </button>
        </div>
      </fieldset>
    </Panel>
  );
}
