import { didYouMean, listed, Refusal } from '@rollbook/conventions';
import {
  column,
  type CommandDeclaration,
  defineCommand,
  defineFact,
  defineView,
  type Facts,
  Field,
  list,
  NoKeys,
  text,
  voidFact,
} from '@rollbook/declarations';

const SET_POLICY = 'SetApprovalPolicy';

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

class SetApprovalPolicy {
  @Field(
    list(text(), { min: 0 }),
    'The types of the commands that need a second person. An empty list turns four eyes off.',
  )
  commands!: string[];
}

export function setApprovalPolicy(businessCommands: readonly string[]): CommandDeclaration<SetApprovalPolicy> {
  const eligible = [...businessCommands, SET_POLICY, voidFact.type];
  return defineCommand({
    type: SET_POLICY,
    summary: 'Name the commands that need a second person. While any does, so do Void and this command.',
    fields: SetApprovalPolicy,
    example: { commands: ['DeclareCreditEvent', 'SetAuctionRecovery'] },
    adminOnly: true,
    decide(_facts, { commands }) {
      const unknown = commands.find((type) => !eligible.includes(type));
      if (unknown === undefined) return [ApprovalPolicySet.of({ commands: [...new Set(commands)].sort() })];
      const message = `commands names ${unknown}, which is not a command that can need approval.${didYouMean(unknown, eligible)}`;
      throw new Refusal('unknown-command', message, { field: 'commands' });
    },
  });
}

export const approvalPolicyView = defineView({
  name: 'approval-policy',
  summary: 'The commands that need a second person.',
  keys: NoKeys,
  example: {},
  columns: { command: column.text("The command's type.") },
  rowKey: ['command'],
  rows: (facts) => commandsNeedingApproval(facts).map((command) => ({ command })),
  everyKey: () => [{}],
});
