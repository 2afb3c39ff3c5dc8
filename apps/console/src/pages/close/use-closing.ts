import { type Row } from '@rollbook/client';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useAfterPause } from '../../forms/after-pause';
import { useSession } from '../../session/session';
import { newCommandId } from '../../writing/command-id';
import { type MissingInputRow, type TypedValues } from './missing-input';
import { batchOf, type ClosingPreview, previewClosing } from './preview-closing';

const TYPING_PAUSE_MS = 350;

export const commandsOf = ({ inputs, publications }: ClosingPreview) => batchOf([...inputs, ...publications]);

/** Previews what is typed at each pause, and writes only a batch whose preview is on show. */
export function useClosing(
  day: string,
  inputs: readonly MissingInputRow[],
  benchmarks: readonly Row[],
  values: TypedValues,
) {
  const { client } = useSession();
  const paused = useAfterPause(values, TYPING_PAUSE_MS);
  const typed = inputs
    .map((input) => ({ input, text: paused[input.id]?.trim() ?? '' }))
    .filter(({ text }) => text !== '');
  const preview = useQuery({
    queryKey: ['closing', day, typed, benchmarks],
    queryFn: () => previewClosing(client, typed, benchmarks, day),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  // A batch keeps its key until it has had an answer, so that a retry cannot record it twice.
  const [keys] = useState(() => new Map<string, string>());
  const write = useMutation({
    async mutationFn(previewed: ClosingPreview) {
      const commands = commandsOf(previewed);
      const text = JSON.stringify(commands);
      if (!keys.has(text)) keys.set(text, newCommandId());
      const outcome = await client.submit({ commands, idempotencyKey: keys.get(text) });
      keys.delete(text);
      return outcome;
    },
  });
  const isCurrent = paused === values && preview.isSuccess && !preview.isPlaceholderData;
  return { preview, write, isCurrent };
}

export type Closing = ReturnType<typeof useClosing>;
