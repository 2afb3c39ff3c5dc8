import { createParamDecorator, type ExecutionContext, type PipeTransform } from '@nestjs/common';
import { Refusal } from '@rollbook/conventions';
import { echo, isRecord } from '@rollbook/declarations';
import { MAX_FILE_BYTES } from '@rollbook/files';
import { type FastifyRequest } from 'fastify';
import { parseInSlices } from './parse-in-slices';
import { HttpRefusal } from './problems';
import { requestOf } from './request';

const MIB = 2 ** 20;
const MAX_BODY_BYTES = { command: MIB, form: MIB, batch: 64 * MIB, file: MAX_FILE_BYTES };

type BodyKind = keyof typeof MAX_BODY_BYTES;

/** Refuses a body that is too large from its stated length, or else as soon as it passes the limit. */
function readBytes({ raw, headers, cancellation: { signal } }: FastifyRequest, kind: BodyKind): Promise<Buffer> {
  const limit = MAX_BODY_BYTES[kind];
  const tooLarge = (): Refusal =>
    new HttpRefusal(413, 'body-too-large', `The body is larger than the limit of ${limit / MIB} MiB for a ${kind}.`);
  const cutShort = (): Refusal => new HttpRefusal(400, 'body-cut-short', 'The body did not arrive whole.');
  return new Promise((resolve, reject) => {
    if (Number(headers['content-length']) > limit) throw tooLarge();
    if ((headers['content-encoding'] ?? 'identity') !== 'identity') {
      throw new HttpRefusal(415, 'unsupported-encoding', 'Send the body as it is, with no Content-Encoding.');
    }
    if (kind === 'file' && headers['content-type']?.startsWith('multipart/')) {
      throw new HttpRefusal(415, 'unsupported-type', 'Send the file itself as the body, as curl --data-binary does.');
    }
    signal.throwIfAborted();
    if (raw.destroyed) throw cutShort();
    const chunks: Buffer[] = [];
    let size = 0;
    const keep = (chunk: Buffer): void => {
      size += chunk.length;
      if (size <= limit) return void chunks.push(chunk);
      // The rest is let go by unread, as closing the connection could lose the answer.
      raw.off('data', keep);
      chunks.length = 0;
      reject(tooLarge());
    };
    raw.on('data', keep);
    raw.once('end', () => resolve(Buffer.concat(chunks.splice(0))));
    raw.once('error', () => reject(cutShort()));
    signal.addEventListener('abort', () => reject(signal.reason as Error));
  });
}

/** The body is read as JSON whatever its stated type, so that `curl -d` works as it is. */
async function readJsonObject(request: FastifyRequest, kind: BodyKind): Promise<Record<string, unknown>> {
  const body = await parseInSlices(await readBytes(request, kind), request.cancellation.signal);
  if (isRecord(body)) return body;
  throw new Refusal('not-a-command', `The body must be a JSON object, not ${echo(body)}.`);
}

/** Fastify would read a body before the guards had run. Read in a pipe, it is read only for a sender who is allowed. */
class BodyPipe implements PipeTransform<FastifyRequest> {
  constructor(private readonly kind: BodyKind) {}

  transform(request: FastifyRequest): Promise<unknown> {
    return this.kind === 'file' ? readBytes(request, this.kind) : readJsonObject(request, this.kind);
  }
}

const FromRequest = createParamDecorator((_: unknown, context: ExecutionContext) => requestOf(context));

/** Gives a handler the bytes of a file, or the JSON object of a command or batch. */
export const BodyOf = (kind: BodyKind, ...pipes: PipeTransform[]): ParameterDecorator =>
  FromRequest(new BodyPipe(kind), ...pipes);
