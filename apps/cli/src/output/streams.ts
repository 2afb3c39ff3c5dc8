import { once } from 'node:events';
import { asTyped } from './terminal-words';

/** Text from a file or a ledger must not be able to drive the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\ufffd');

/** A result, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** A piece of a long result. Waits for a slow reader. */
export async function printChunk(chunk: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
}

/** A message, on standard error. */
export function tell(message: string): void {
  process.stderr.write(`${printable(asTyped(message))}\n`);
}

/** The characters that fit on a line. Output that goes to a file or a program has no limit, unless COLUMNS sets one. */
export function terminalWidth(): number {
  const stated = Number(process.env.COLUMNS);
  if (Number.isInteger(stated) && stated > 0) return stated;
  return process.stdout.isTTY && process.stdout.columns > 0 ? process.stdout.columns : Infinity;
}

export const withThousands = (digits: string | number): string =>
  String(digits).replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));

export const amountOf = (count: number, noun: string): string =>
  `${withThousands(count)} ${noun}${count === 1 ? '' : 's'}`;
