import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { isRecord } from '@rollbook/declarations';
import { mergeMap, type Observable } from 'rxjs';
import { replyOf, requestOf } from './request';
import { isLongList, slicesOf } from './slices';

const isLong = (value: unknown): boolean =>
  isLongList(value) || (isRecord(value) && !Buffer.isBuffer(value) && Object.values(value).some(isLongList));

async function* partsOf(value: unknown, signal?: AbortSignal): AsyncGenerator<string, void, void> {
  if (!isLong(value)) {
    yield JSON.stringify(value);
    return;
  }
  let separator = Array.isArray(value) ? '[' : '{';
  if (Array.isArray(value)) {
    for await (const slice of slicesOf(value, signal)) {
      yield separator + JSON.stringify(slice).slice(1, -1);
      separator = ',';
    }
    yield ']';
    return;
  }
  for (const [name, part] of Object.entries(value as object)) {
    if (part === undefined) continue;
    yield `${separator}${JSON.stringify(name)}:`;
    yield* partsOf(part, signal);
    separator = ',';
  }
  yield '}';
}

/** The bytes of JSON.stringify, for a long list or an object that holds one, made without holding up other requests. */
export async function jsonInSlices(value: unknown, signal?: AbortSignal): Promise<Buffer[]> {
  const parts: Buffer[] = [];
  for await (const part of partsOf(value, signal)) parts.push(Buffer.from(part));
  return parts;
}

/** A long answer is still sent with its length, so that one cut short by a proxy cannot pass for a whole one. */
@Injectable()
export class LongAnswerInterceptor implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    return next.handle().pipe(
      mergeMap(async (answer: unknown) => {
        if (!isLong(answer)) return answer;
        const parts = await jsonInSlices(answer, requestOf(context).cancellation.signal);
        void replyOf(context).type('application/json; charset=utf-8');
        return Buffer.concat(parts);
      }),
    );
  }
}
