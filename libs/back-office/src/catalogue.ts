import { benchmarksModules } from '@rollbook/benchmarks';
import { Catalogue, type Module } from '@rollbook/declarations';
import { indicesModules } from '@rollbook/indices';
import { marketDataModules } from '@rollbook/market-data';
import { isHeldByTrades, positionsModules } from '@rollbook/positions';
import { issueToken } from './access/issue-token';
import { revokeToken } from './access/revoke-token';
import { TokenIssued, TokenRevoked } from './access/tokens';
import { tokensView } from './access/tokens-view';
import { ApprovalPolicySet } from './approvals/policy';
import { approvalPolicyView } from './approvals/policy-view';
import { ProposalCommandsListed, ProposalDecided, ProposalMade } from './approvals/proposals';
import { proposalsView } from './approvals/proposals-view';
import { setApprovalPolicy } from './approvals/set-approval-policy';
import { approveProposal, rejectProposal } from './approvals/verdicts';
import { agendaViews } from './reading/agenda-view';
import { missingInputsView } from './reading/missing-inputs-view';
import { ReceiptKept } from './writing/receipt-kept';

const business: Module[] = [
  ...indicesModules(isHeldByTrades),
  ...marketDataModules,
  ...positionsModules,
  ...benchmarksModules,
];

const commandsOpenToPolicy = [...business.flatMap((module) => module.commands), issueToken, revokeToken];

const control: Module = {
  title: 'Control',
  facts: [
    ApprovalPolicySet,
    ProposalMade,
    ProposalCommandsListed,
    ProposalDecided,
    TokenIssued,
    TokenRevoked,
    ReceiptKept,
  ],
  commands: [
    setApprovalPolicy(commandsOpenToPolicy.map(({ type }) => type)),
    approveProposal,
    rejectProposal,
    issueToken,
    revokeToken,
  ],
  views: [
    ...agendaViews(business.flatMap((module) => module.agenda ?? [])),
    missingInputsView,
    proposalsView,
    approvalPolicyView,
    tokensView,
  ],
};

/** Every command, fact, view and explainer of the product. */
export const catalogue = new Catalogue([...business, control]);
