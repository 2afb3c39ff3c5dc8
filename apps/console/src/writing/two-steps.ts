import { type Outcome } from '@rollbook/client';
import { useMutation } from '@tanstack/react-query';
import { isPast, useTimes } from '../address/address';

/**
 * Nothing is written that was not previewed. `input` stands for everything that `send` would send:
 * once it differs from what was previewed, the preview is stale and cannot be recorded.
 */
export function useTwoSteps<Result extends Outcome>(input: string, send: (dryRun: boolean) => Promise<Result>) {
  const preview = useMutation<Result, Error, string>({ mutationFn: () => send(true) });
  const write = useMutation({ mutationFn: () => send(false) });
  const isBarred = isPast(useTimes());
  const isStale = preview.variables !== input;
  return {
    preview,
    write,
    isBarred,
    isStale,
    /** The latest refusal, of either step. */
    error: write.error ?? preview.error,
    askPreview: (): void => {
      if (isBarred || write.isPending) return;
      write.reset();
      preview.mutate(input);
    },
    mayWrite: !isBarred && !isStale && preview.isSuccess && !write.isPending && !write.isSuccess,
  };
}

export type TwoSteps<Result extends Outcome> = ReturnType<typeof useTwoSteps<Result>>;
