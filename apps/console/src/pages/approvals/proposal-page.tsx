import { type CommandInput, type Review } from '@rollbook/client';
import { useParams } from 'react-router';
import { address, isPast, useTimes } from '../../address/address';
import { Link } from '../../address/link';
import { OutcomeDetail } from '../../changes/outcome-detail';
import { useReading, useRows } from '../../data/readings';
import { instantText } from '../../format/times';
import { inWords, textOf } from '../../format/words';
import { Badge } from '../../ui/badge';
import { DataTree } from '../../ui/data-tree';
import { Loaded } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { Page } from '../../ui/page';
import { Pairs, Panel } from '../../ui/panel';
import { useMayIssue } from '../../writing/command-link';
import { Verdict } from './verdict';

const MOST_COMMANDS_SHOWN = 10;

function Commands({ commands }: Pick<Review, 'commands'>) {
  return commands.slice(0, MOST_COMMANDS_SHOWN).map(({ input }, index) => {
    const { type, ...fields } = input as CommandInput;
    const aside = commands.length > 1 && `command ${index + 1}`;
    return (
      <Panel key={index} title={inWords(String(type))} aside={aside}>
        <div className="padded">
          <DataTree data={fields} />
        </div>
      </Panel>
    );
  });
}

function Reviewed({ review }: { review: Review }) {
  const { proposal, proposer, status, commands, preview, lapse } = review;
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
  const decidedAt = textOf(row?.decidedAt);
  return (
    <>
      {isPast(useTimes()) && <Notice tone="warn">A proposal is always shown as it stands now.</Notice>}
      <Pairs look="stats" of={record} />
      <div className="columns narrow-first">
        <div className="stack">
          {mayDecide && <Verdict key={proposal} review={review} />}
          <Commands commands={commands} />
          {commands.length > MOST_COMMANDS_SHOWN && (
            <p className="faint">These are the first {MOST_COMMANDS_SHOWN} of its commands.</p>
          )}
        </div>
        <Panel title={preview ? 'What approving it would do' : 'Outcome'}>
          {preview && <OutcomeDetail outcome={preview} />}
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
      </div>
    </>
  );
}

export function ProposalPage() {
  const { proposal = '' } = useParams();
  const query = useReading(['proposal', proposal], (client) => client.review(proposal));
  return (
    <Page title={`Proposal ${proposal}`} summary={query.data?.summary} crumbs={[['Approvals', '/approvals']]}>
      <Loaded query={query}>{(review) => <Reviewed review={review} />}</Loaded>
    </Page>
  );
}
