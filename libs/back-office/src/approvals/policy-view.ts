import { column, defineView, NoKeys } from '@rollbook/declarations';
import { commandsNeedingApproval } from './four-eyes';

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
