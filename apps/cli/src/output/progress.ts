import { withThousands } from './streams';

const QUIET_AT_FIRST_MS = 1000;
const INTERVAL_MS = { terminal: 100, log: 5000 };

export type ReportProgress = (done: number, total?: number) => void;

/** Shows how long work is going: one line rewritten on a terminal, a line every few seconds elsewhere. */
export async function withProgress<Result>(
  label: string,
  work: (report: ReportProgress) => Promise<Result>,
): Promise<Result> {
  const { isTTY } = process.stderr;
  const clearLine = isTTY ? '\r\x1b[K' : '';
  let nextAt = performance.now() + QUIET_AT_FIRST_MS;
  try {
    return await work((done, total) => {
      if (performance.now() < nextAt) return;
      nextAt = performance.now() + (isTTY ? INTERVAL_MS.terminal : INTERVAL_MS.log);
      const amount = total === undefined ? withThousands(done) : `${Math.floor((100 * done) / total)}%`;
      process.stderr.write(`${clearLine}${label}: ${amount}${isTTY ? '' : '\n'}`);
    });
  } finally {
    process.stderr.write(clearLine);
  }
}
