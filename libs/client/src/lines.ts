/** The lines of a body, as they arrive. The server ends every line, so a last one with no end was cut short. */
export async function* linesOf(body: ReadableStream<Uint8Array>, onBytes?: () => void): AsyncIterable<string[]> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let unfinished = '';
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      onBytes?.();
      const lines = decoder.decode(chunk.value, { stream: true }).split('\n');
      lines[0] = unfinished + (lines[0] ?? '');
      unfinished = lines.pop() ?? '';
      if (lines.length > 0) yield lines;
    }
    if (unfinished !== '') throw new Error('it ended in the middle of a line');
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
