import { withThousands } from './streams';

const QUIET_AT_FIRST_MS = 1000;
const INTERVAL_MS = { terminal: 100, log: 5000 };

export type ReportProgress = (done: number, total?: number) => void;

/** Shows how long work is going: one line rewritten on a terminal, a line every few seconds elsewhere. */
function startProgress(label: string): { report: ReportProgress; end: () => void } {
  const { isTTY } = process.stderr;
  const clearLine = isTTY ? '\r\x1b[K' : '';
  let nextAt = performance.now() + QUIET_AT_FIRST_MS;
  return {
    report(done, total) {
      if (performance.now() < nextAt) return;
      nextAt = performance.now() + (isTTY ? INTERVAL_MS.terminal : INTERVAL_MS.log);
      const amount = total === undefined ? withThousands(done) : `${Math.floor((100 * done) / total)}%`;
      process.stderr.write(`${clearLine}${label}: ${amount}${isTTY ? '' : '\n'}`);
    },
    end: () => void process.stderr.write(clearLine),
  };
}

export async function withProgress<Result>(
  label: string,
  work: (report: ReportProgress) => Promise<Result>,
): Promise<Result> {
  const { report, end } = startProgress(label);
  try {
    return await work(report);
  } finally {
    end();
  }
}

/** For a ledger's `onProgress`, whose readings of the log start and end in the midst of other work. */
export function logReadingProgress(): (logPosition: number, hasEnded: boolean) => void {
  let progress: ReturnType<typeof startProgress> | undefined;
  return (logPosition, hasEnded) => {
    progress ??= startProgress('Building the projection. Events read');
    if (!hasEnded) {
      progress.report(logPosition);
      return;
    }
    progress.end();
    progress = undefined;
  };
}
