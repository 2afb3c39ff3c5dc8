import { listed } from '@rollbook/conventions';
import { defineFact } from '@rollbook/declarations';

export const SET_POLICY = 'SetApprovalPolicy';

export const ApprovalPolicySet = defineFact({
  type: 'ApprovalPolicySet',
  keyBy: [],
  describe: ({ commands }: { commands: readonly string[] }) =>
    `the four-eyes policy (${listed(commands) || 'no command'})`,
  notVoidable: `Use ${SET_POLICY}.`,
});
