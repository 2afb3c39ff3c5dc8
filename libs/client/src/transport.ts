import { RollbookError, unexpectedAnswer, unreachable } from './error';
import type { ProblemDetails, SavedFile } from './wire';

export interface ClientOptions {
  /** The server's address, such as http://127.0.0.1:8080. Empty in a page that the server itself serves. */
  readonly url: string;
  /** A function is asked before each request, so that it can renew a token that expires. */
  readonly token: string | (() => string | Promise<string>);
  readonly fetch?: typeof fetch;
}

export interface Call {
  readonly path: string;
  readonly query?: object;
  /** Makes it a POST. */
  readonly body?: RequestInit['body'];
  readonly headers?: Readonly<Record<string, string>>;
  readonly signal?: AbortSignal;
}

function queryString(query: object): string {
  const parameters = new URLSearchParams();
  for (const [name, given] of Object.entries(query) as [string, unknown][]) {
    for (const value of [given ?? []].flat()) {
      parameters.append(name, typeof value === 'string' ? value : JSON.stringify(value));
    }
  }
  return parameters.size > 0 ? `?${parameters.toString()}` : '';
}

/** Sends requests with the token in their header, and turns every failure into a RollbookError. */
export class Transport {
  readonly #options: ClientOptions;
  readonly #url: string;

  constructor(options: ClientOptions) {
    this.#options = options;
    this.#url = options.url.replace(/\/$/, '');
  }

  async json<Answer>(call: Call): Promise<Answer> {
    return this.#parse(await this.#send(call), 'application/json');
  }

  async file(call: Call): Promise<SavedFile> {
    const response = await this.#send(call);
    const fileName = /filename="(.*)"/.exec(response.headers.get('content-disposition') ?? '')?.[1];
    if (fileName === undefined) throw unexpectedAnswer(response);
    return { fileName, content: await this.#reaching(response.blob()) };
  }

  async stream(call: Call, mediaType: string): Promise<{ body: ReadableStream<Uint8Array>; headers: Headers }> {
    const response = await this.#send(call);
    await this.#requireType(response, mediaType);
    if (!response.body) throw unexpectedAnswer(response);
    return { body: response.body as ReadableStream<Uint8Array>, headers: response.headers };
  }

  failure(error: unknown): RollbookError {
    return error instanceof RollbookError ? error : unreachable(this.#url, error);
  }

  async #send({ path, query = {}, body, headers, signal }: Call): Promise<Response> {
    const { token, fetch: send = fetch } = this.#options;
    const secret = (typeof token === 'string' ? token : await token()).trim();
    // Checked here, as fetch would repeat the secret in its own error.
    if (!/^[!-~]*$/.test(secret)) {
      const detail = 'The token holds spaces or other characters that no token has. Copy it again.';
      throw new RollbookError({ status: 401, code: 'invalid-token', detail });
    }
    const response = await this.#reaching(
      send(this.#url + path + queryString(query), {
        method: body === undefined ? 'GET' : 'POST',
        headers: { ...headers, ...(secret !== '' && { authorization: `Bearer ${secret}` }) },
        body,
        signal,
      }),
    );
    if (response.ok) return response;
    throw new RollbookError(await this.#parse<ProblemDetails>(response, 'application/problem+json'));
  }

  #reaching<Result>(work: Promise<Result>): Promise<Result> {
    return work.catch((error: unknown) => Promise.reject(this.failure(error)));
  }

  async #parse<Answer>(response: Response, mediaType: string): Promise<Answer> {
    await this.#requireType(response, mediaType);
    return (await this.#reaching(response.json())) as Answer;
  }

  async #requireType(response: Response, mediaType: string): Promise<void> {
    if (response.headers.get('content-type')?.startsWith(mediaType)) return;
    await response.body?.cancel().catch(() => undefined);
    throw unexpectedAnswer(response);
  }
}
