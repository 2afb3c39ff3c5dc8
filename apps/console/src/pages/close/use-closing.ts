import { type Row } from '@rollbook/client';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { useSession } from '../../session/session';
import { newCommandId } from '../../writing/command-id';
import { type MissingInputRow, type TypedValues } from './missing-input';
import { batchOf, type ClosingPreview, previewClosing } from './preview-closing';

const PAUSE_IN_TYPING_MS = 350;

function useAfterPause<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), PAUSE_IN_TYPING_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

export const commandsOf = ({ inputs, publications }: ClosingPreview) => batchOf([...inputs, ...publications]);

/** Previews what is typed at each pause, and writes only a batch whose preview is on show. */
export function useClosing(
  day: string,
  inputs: readonly MissingInputRow[],
  benchmarks: readonly Row[],
  values: TypedValues,
) {
  const { client } = useSession();
  const settled = useAfterPause(values);
  const typed = inputs
    .map((input) => ({ input, text: settled[input.id]?.trim() ?? '' }))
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
  const isCurrent = settled === values && preview.isSuccess && !preview.isPlaceholderData;
  return { preview, write, isCurrent };
}

export type Closing = ReturnType<typeof useClosing>;
