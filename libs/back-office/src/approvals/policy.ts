import { listed } from '@rollbook/conventions';
import { defineFact, type Facts, voidFact } from '@rollbook/declarations';

export const SET_POLICY = 'SetApprovalPolicy';

export const ApprovalPolicySet = defineFact({
  type: 'ApprovalPolicySet',
  keyBy: [],
  describe: ({ commands }: { commands: readonly string[] }) =>
    `the four-eyes policy (${listed(commands) || 'no command'})`,
  notVoidable: `Use ${SET_POLICY}.`,
});

/** Under any policy, changing it and voiding need a second person too, as either could undo what one approved. */
export function commandsNeedingApproval(facts: Facts): readonly string[] {
  const named = facts.find(ApprovalPolicySet, {})?.data.commands ?? [];
  return named.length === 0 ? named : [...new Set([...named, SET_POLICY, voidFact.type])];
}
