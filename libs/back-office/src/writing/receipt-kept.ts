import { defineFact } from '@rollbook/declarations';

export const ReceiptKept = defineFact({
  type: 'ReceiptKept',
  keyBy: ['commandId'],
  describe: ({ commandId }: { commandId: string }) => `the receipt for ${commandId}, which changed nothing`,
  notVoidable: 'It only stops a retry from being decided again.',
});
