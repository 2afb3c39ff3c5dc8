import { type Outcome, type Review, type Row } from '@rollbook/client';
import { useMemo } from 'react';
import { useParams } from 'react-router';
import { address, isPast, useTimes } from '../../address/address';
import { Link } from '../../address/link';
import { OutcomeDetail } from '../../changes/outcome-detail';
import { useRows } from '../../data/readings';
import { instantText } from '../../format/times';
import { textOf } from '../../format/words';
import { Badge } from '../../ui/badge';
import { Empty, Loaded } from '../../ui/loaded';
import { useWording } from '../../ui/message';
import { Notice } from '../../ui/notice';
import { Page } from '../../ui/page';
import { Pairs, Panel } from '../../ui/panel';
import { useMayIssue } from '../../writing/command-link';
import './approvals.css';
import { ProposedPages, useReview } from './proposed-pages';
import { isOfNewRoll, RollChanges } from './roll-changes';
import { Verdict } from './verdict';

/** The events are left to the pages of what is proposed, and a roll's names have a panel of their own. */
function Effects({ preview }: { preview: Outcome }) {
  const rest = useMemo(
    () => ({ ...preview, events: [], warnings: [], effects: preview.effects.filter((effect) => !isOfNewRoll(effect)) }),
    [preview],
  );
  return (
    <Panel title="What approving it would do">
      {rest.effects.length > 0 ? <OutcomeDetail outcome={rest} /> : <Empty>It changes no other figure.</Empty>}
    </Panel>
  );
}

function Decision({ review: { status, lapse }, row }: { review: Review; row: Row | undefined }) {
  const decidedAt = textOf(row?.decidedAt);
  return (
    <Panel title="Outcome">
      {lapse !== null && <Notice tone="bad">{lapse}</Notice>}
      {status === 'approved' && (
        <Notice tone="good">
          Approved and recorded.{' '}
          <Link to={address('/audit', { since: decidedAt, until: decidedAt })}>See its events</Link>.
        </Notice>
      )}
      {status === 'rejected' && <Notice tone="info">Rejected, so nothing was recorded.</Notice>}
      {row?.reason && <p className="padded">Reason: {row.reason}</p>}
    </Panel>
  );
}

function Reviewed({ review }: { review: Review }) {
  const { proposal, proposer, status, preview } = review;
  const row = useRows('proposals').find((each) => each.proposal === proposal);
  const timeOf = (name: string) => (row?.[name] ? `${instantText(textOf(row[name]))} UTC` : undefined);
  const mayDecide = useMayIssue()('ApproveProposal') && (status === 'waiting' || status === 'lapsed');
  const record = {
    Status: <Badge state={status} />,
    'Proposed by': proposer,
    'Proposed at': timeOf('proposedAt'),
    'Decided by': row?.decidedBy,
    'Decided at': timeOf('decidedAt'),
  };
  return (
    <>
      {isPast(useTimes()) && <Notice tone="warn">A proposal is always shown as it stands now.</Notice>}
      <Pairs look="stats" of={record} />
      {preview?.effects.filter(isOfNewRoll).map((effect) => (
        <RollChanges key={effect.title} effect={effect} />
      ))}
      {preview && <OutcomeDetail outcome={{ ...preview, events: [], effects: [] }} />}
      {!preview && <Decision review={review} row={row} />}
      <div className={mayDecide ? 'verdict-beside' : undefined}>
        <ProposedPages first={review} />
        {mayDecide && <Verdict key={proposal} review={review} />}
      </div>
      {preview && <Effects preview={preview} />}
    </>
  );
}

export function ProposalPage() {
  const { proposal = '' } = useParams();
  const [query, worded] = [useReview(proposal), useWording()];
  return (
    <Page
      title={`Proposal ${proposal}`}
      summary={query.data && worded(query.data.summary)}
      crumbs={[['Approvals', '/approvals']]}
    >
      <Loaded query={query}>{(review) => <Reviewed review={review} />}</Loaded>
    </Page>
  );
}
