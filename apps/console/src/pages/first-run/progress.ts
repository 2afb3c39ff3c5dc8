import { useView } from '../../data/readings';
import { type Progress } from './steps';

export const FIRST_RUN_PATH = '/today/first-steps';

/**
 * Whether the ledger has yet to go live: to publish a level or, if it has no benchmark, to mark a position.
 * Undefined until that is known.
 */
export function useIsNewLedger(): boolean | undefined {
  const benchmarks = useView('benchmarks').data?.rows;
  const marks = useView('valuation-totals', {}, benchmarks?.length === 0).data?.rows;
  if (benchmarks?.length !== 0) return benchmarks?.every(({ published }) => published === null);
  return marks?.every(({ positions, missing }) => positions === missing);
}

/** Undefined until all of it has been read. */
export function useProgress(): Progress | undefined {
  const [series, books, benchmarks, missingInputs] = [
    useView('series'),
    useView('books'),
    useView('benchmarks'),
    useView('missing-inputs'),
  ].map(({ data }) => data?.rows);
  return series && books && benchmarks && missingInputs && { series, books, benchmarks, missingInputs };
}
