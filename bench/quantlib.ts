import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { type Cds, upfrontFromSpread } from '@rollbook/pricing';
import { figure, median, type Result } from './result';

const SCRIPT = join(__dirname, '../../bench/quantlib.py');
const PYTHONS = ['/usr/bin/python3', 'python3'];
const AGREEMENT = 1e-7;

export interface Conversion {
  readonly cds: Cds;
  readonly spreadBp: number;
}

/** QuantLib's time for the conversions alone, with no start-up. Undefined where it is not installed. */
export function quantLibMilliseconds(conversions: readonly Conversion[]): number | undefined {
  const python = PYTHONS.find((each) => spawnSync(each, ['-c', 'import QuantLib']).status === 0);
  if (python === undefined) return undefined;
  const rows = conversions.map(({ cds, spreadBp }) => [
    cds.tradeDate,
    cds.maturity,
    cds.couponBp,
    spreadBp,
    cds.recovery,
    cds.discount,
  ]);
  const { status, stdout, stderr } = spawnSync(python, [SCRIPT], {
    input: JSON.stringify(rows),
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  if (status !== 0) throw new Error(stderr);
  const { milliseconds, upfronts } = JSON.parse(stdout) as { milliseconds: number; upfronts: number[] };
  const gap = median(
    conversions.map(({ cds, spreadBp }, index) =>
      Math.abs(upfrontFromSpread(cds, spreadBp) - (upfronts[index] ?? NaN)),
    ),
  );
  if (!(gap < AGREEMENT)) throw new Error(`QuantLib did not do the same work: the median upfront differs by ${gap}`);
  return milliseconds;
}

export function besideQuantLib(
  work: string,
  ours: number,
  theirs: number | undefined,
  unit: string,
  times: number,
): Result {
  const line = { work, measured: `${figure(ours)} ${unit}`, target: `${times} times faster` };
  if (theirs === undefined) return { ...line, baseline: 'QuantLib is not installed', comparison: '', met: undefined };
  return {
    ...line,
    baseline: `QuantLib: ${figure(theirs)} ${unit}`,
    comparison: `${figure(theirs / ours)} times faster`,
    met: theirs / ours >= times,
  };
}
