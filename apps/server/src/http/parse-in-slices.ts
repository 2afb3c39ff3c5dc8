import { Refusal } from '@rollbook/conventions';
import { isRecord } from '@rollbook/declarations';
import { letOthersRun } from './slices';

const SLICE_BYTES = 2 ** 20;
const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,[]{}');

const notJson = (cause: string): Refusal => new Refusal('not-json', `The body is not JSON (${cause}).`);

function parse(...parts: (Buffer | string)[]): unknown {
  try {
    const bytes = Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part) : part)));
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    throw notJson(error instanceof SyntaxError ? error.message : 'it is not UTF-8');
  }
}

/** Finds the lists directly inside the outer value. For each, gives where its brackets are, and some commas between. */
class ListFinder {
  readonly lists: number[][] = [];
  #open: number[] | undefined;
  #depth = 0;
  #isInString = false;
  #at = 0;

  constructor(
    private readonly bytes: Buffer,
    private readonly sliceBytes: number,
  ) {}

  /** Reads one more slice. False once there is no more. */
  advance(): boolean {
    for (const end = Math.min(this.#at + this.sliceBytes, this.bytes.length); this.#at < end; this.#at++) {
      const byte = this.bytes[this.#at];
      if (byte === QUOTE) this.#isInString = !this.#isInString;
      else if (!this.#isInString) this.#readOutsideString(byte);
      else if (byte === BACKSLASH) this.#at++;
    }
    return this.#at < this.bytes.length;
  }

  #readOutsideString(byte: number | undefined): void {
    if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (++this.#depth === 2) this.#open = byte === OPEN_LIST ? [this.#at] : undefined;
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
      if (this.#depth-- === 2 && this.#open && byte === CLOSE_LIST) this.lists.push([...this.#open, this.#at]);
    } else if (byte === COMMA && this.#depth === 2 && this.#open) {
      if (this.#at - (this.#open.at(-1) ?? 0) >= this.sliceBytes) this.#open.push(this.#at);
    }
  }
}

async function parseList(bytes: Buffer, cuts: readonly number[], signal?: AbortSignal): Promise<unknown[]> {
  const items: unknown[] = [];
  for (let index = 1; index < cuts.length; index++) {
    if (index > 1) await letOthersRun(signal);
    const slice = parse('[', bytes.subarray((cuts[index - 1] ?? 0) + 1, cuts[index]), ']') as unknown[];
    if (slice.length === 0 && cuts.length > 2) throw notJson('a list has a comma too many');
    for (const item of slice) items.push(item);
  }
  return items;
}

/**
 * As JSON.parse, which would hold up other requests for half a second on the largest batch. The lists in the outer
 * value are parsed a slice at a time, and the outer value itself with each list's number in place of its items.
 */
export async function parseInSlices(bytes: Buffer, signal?: AbortSignal, sliceBytes = SLICE_BYTES): Promise<unknown> {
  if (bytes.length <= sliceBytes) return parse(bytes);
  const finder = new ListFinder(bytes, sliceBytes);
  while (finder.advance()) await letOthersRun(signal);

  const lists: unknown[][] = [];
  const outerParts: Buffer[] = [];
  let resumeAt = 0;
  for (const cuts of finder.lists) {
    outerParts.push(bytes.subarray(resumeAt, cuts[0]), Buffer.from(`[${lists.length}]`));
    lists.push(await parseList(bytes, cuts, signal));
    resumeAt = (cuts.at(-1) ?? 0) + 1;
  }
  const outer = parse(Buffer.concat(outerParts), bytes.subarray(resumeAt));
  const restored = (value: unknown): unknown => (Array.isArray(value) ? lists[value[0] as number] : value);
  if (Array.isArray(outer)) return outer.map(restored);
  if (!isRecord(outer)) return outer;
  return Object.fromEntries(Object.entries(outer).map(([name, value]) => [name, restored(value)]));
}
