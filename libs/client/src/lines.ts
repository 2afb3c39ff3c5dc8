/** The complete lines of a body, as they arrive. A last line with no end is left out, since it was cut short. */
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
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
