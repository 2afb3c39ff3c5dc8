import { benchmarksModules } from '@rollbook/benchmarks';
import { Catalogue, type Module } from '@rollbook/declarations';
import { indicesModules } from '@rollbook/indices';
import { marketDataModules } from '@rollbook/market-data';
import { isHeldByTrades, positionsModules } from '@rollbook/positions';
import { issueToken, revokeToken, TokenIssued, TokenRevoked, tokensView } from './access/tokens';
import { ApprovalPolicySet, approvalPolicyView, setApprovalPolicy } from './approvals/policy';
import { ProposalCommandsListed, ProposalDecided, ProposalMade } from './approvals/proposals';
import { proposalsView } from './approvals/proposals-view';
import { approveProposal, rejectProposal } from './approvals/verdicts';
import { agendaView } from './reading/agenda-view';

const business: Module[] = [
  ...indicesModules(isHeldByTrades),
  ...marketDataModules,
  ...positionsModules,
  ...benchmarksModules,
];

const commandsOpenToPolicy = [...business.flatMap((module) => module.commands), issueToken, revokeToken];

const control: Module = {
  title: 'Control',
  facts: [ApprovalPolicySet, ProposalMade, ProposalCommandsListed, ProposalDecided, TokenIssued, TokenRevoked],
  commands: [
    setApprovalPolicy(commandsOpenToPolicy.map(({ type }) => type)),
    approveProposal,
    rejectProposal,
    issueToken,
    revokeToken,
  ],
  views: [agendaView(business.flatMap((module) => module.agenda ?? [])), proposalsView, approvalPolicyView, tokensView],
};

/** Every command, fact, view and explainer of the product. */
export const catalogue = new Catalogue([...business, control]);
