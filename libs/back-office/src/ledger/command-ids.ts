import { type Envelope } from '@rollbook/event-log';

const FILE_PREFIX = 'file:';

/** The events that a command, or a whole file, wrote. */
export interface Receipt {
  readonly inputDigest: string | null;
  readonly first: number;
  readonly last: number;
}

export const fileId = (digest: string): string => FILE_PREFIX + digest;
export const fileLineId = (digest: string, line: number): string => `${fileId(digest)}:${line}`;
export const isFileId = (commandId: string): boolean => commandId.startsWith(FILE_PREFIX);

/** Stands for a whole batch whose commands have ids of their own. */
export const batchId = (digest: string): string => `batch:${digest}`;

/** The id that a command has from its place in a batch under a key: KEY:1, KEY:2 and so on. */
export const idByPlace = (key: string, index: number): string => `${key}:${index + 1}`;

interface Receipts {
  get(id: string): Receipt | undefined;
  set(id: string, receipt: Receipt): void;
}

/** The command ids that have been used. A file is all or nothing, so one entry stands for all its lines. */
export class CommandIds {
  constructor(private readonly receipts: Receipts) {}

  get(id: string): Receipt | undefined {
    return this.receipts.get(id);
  }

  note({ commandId, inputDigest, position }: Pick<Envelope, 'commandId' | 'inputDigest' | 'position'>): void {
    if (commandId === null) return;
    const id = isFileId(commandId) ? commandId.slice(0, commandId.lastIndexOf(':')) : commandId;
    const receipt = this.receipts.get(id);
    this.receipts.set(id, { inputDigest, first: position, ...receipt, last: position });
  }
}
