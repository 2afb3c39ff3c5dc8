import { didYouMean, Refusal } from '@rollbook/conventions';
import { type CommandDeclaration, defineCommand, Field, list, text, voidFact } from '@rollbook/declarations';
import { ApprovalPolicySet, SET_POLICY } from './policy';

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
    summary:
      'Name the commands whose facts need a second person. While any does, so do Void, IssueToken and this command.',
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
