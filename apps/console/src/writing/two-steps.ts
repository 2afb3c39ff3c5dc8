import { type Outcome } from '@rollbook/client';
import { useMutation } from '@tanstack/react-query';
import { isPast, useTimes } from '../address/address';

/**
 * Nothing is written that was not previewed. `input` stands for everything that `send` would send:
 * once it differs from what was previewed, the preview is stale and cannot be recorded.
 */
export function useTwoSteps<Result extends Outcome>(
  input: string,
  send: (dryRun: boolean) => Promise<Result>,
  onWritten?: (result: Result) => void,
) {
  const preview = useMutation<Result, Error, string>({ mutationFn: () => send(true) });
  const write = useMutation({ mutationFn: () => send(false), onSuccess: onWritten });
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

/** `crypto.randomUUID` is missing from a page served over plain HTTP. */
export function newCommandId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return `console-${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
