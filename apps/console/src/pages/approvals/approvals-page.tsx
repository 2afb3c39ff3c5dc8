import { type Row } from '@rollbook/client';
import { useGo } from '../../address/link';
import { proposalPath } from '../../address/paths';
import { useView } from '../../data/readings';
import { inWords, midSentence, textOf } from '../../format/words';
import { type ColumnDisplays } from '../../table/columns';
import { TablePanel } from '../../table/table-panel';
import { ViewPanel } from '../../table/view-panel';
import { Wording } from '../../ui/message';
import { Page } from '../../ui/page';
import { CommandLink } from '../../writing/command-link';

const DISPLAY: ColumnDisplays = {
  proposal: { label: 'No.', to: (row) => proposalPath(row.proposal) },
  // With no link to the forms of its commands, so that a tap anywhere on the row opens the proposal.
  summary: { cell: (row) => <Wording text={textOf(row.summary)} /> },
};
const WAITING_COLUMNS = ['proposal', 'summary', 'proposer', 'proposedAt'];
const DECIDED_COLUMNS = ['proposal', 'status', 'summary', 'proposer', 'decidedBy', 'decidedAt', 'reason'];
const isDecided = (row: Row): boolean => row.status !== 'waiting';

export function ApprovalsWaiting() {
  const go = useGo();
  return (
    <TablePanel
      id="waiting"
      title="Approvals waiting"
      query={useView('proposals', { status: 'waiting' })}
      show={WAITING_COLUMNS}
      display={DISPLAY}
      onOpen={(row) => go(proposalPath(row.proposal))}
      empty="Nothing awaits a second person."
    />
  );
}

export function ApprovalsPage() {
  const go = useGo();
  const policy = useView('approval-policy').data?.rows.map((row) => midSentence(inWords(textOf(row.command))));
  const summary =
    policy &&
    (policy.length === 0 ? 'No command needs a second person.' : `A second person must approve: ${policy.join(', ')}.`);
  return (
    <Page title="Approvals" summary={summary} actions={<CommandLink type="SetApprovalPolicy" />}>
      <ApprovalsWaiting />
      <ViewPanel
        title="Decided"
        view="proposals"
        where={isDecided}
        show={DECIDED_COLUMNS}
        display={DISPLAY}
        order="-proposal"
        onOpen={(row) => go(proposalPath(row.proposal))}
        empty="No proposal has been decided yet."
        fill
      />
    </Page>
  );
}
