import { getOrCreate, Refusal } from '@rollbook/conventions';
import { isRecord } from '@rollbook/declarations';
import { Agent, type Dispatcher, ProxyAgent, request } from 'undici';

const TIMEOUT_MS = 5000;
const MAX_ANSWER_BYTES = 2 ** 20;
const LOOPBACK = new Set(['localhost', '127.0.0.1', '[::1]']);

export function isSecure(address: unknown): address is string {
  if (typeof address !== 'string' || !URL.canParse(address)) return false;
  const { protocol, hostname } = new URL(address);
  return protocol === 'https:' || (protocol === 'http:' && LOOPBACK.has(hostname));
}

/** The proxy that HTTPS_PROXY and NO_PROXY give for an address. This machine is always reached directly. */
export function proxyInEnvironment({ hostname, port }: URL, env: NodeJS.ProcessEnv): string | undefined {
  const exceptions = (env.no_proxy ?? env.NO_PROXY ?? '').toLowerCase().split(/[\s,]+/);
  const isExcepted = (exception: string): boolean =>
    exception === '*' ||
    [hostname, `${hostname}:${port || 443}`].some((name) => `.${name}`.endsWith(exception.replace(/^\*?\.?/, '.')));
  if (LOOPBACK.has(hostname) || exceptions.some(isExcepted)) return undefined;
  const proxy = [env.https_proxy, env.HTTPS_PROXY].find(Boolean);
  return proxy === undefined || proxy.includes('://') ? proxy : `http://${proxy}`;
}

function agentThrough(proxy: string | undefined): Dispatcher {
  if (proxy === undefined) return new Agent({ maxResponseSize: MAX_ANSWER_BYTES });
  // The address is not repeated in the message, as it may hold a password.
  if (!/^https?:\/\//i.test(proxy) || !URL.canParse(proxy)) {
    const message = 'oidcProxy, or else HTTPS_PROXY, must be a URL such as http://proxy.example.com:3128.';
    throw new Refusal('invalid-field', message, { field: 'oidcProxy' });
  }
  return new ProxyAgent({ uri: proxy, maxResponseSize: MAX_ANSWER_BYTES });
}

/** Fetches the provider's public documents, through a proxy where one is set. */
export class ProviderConnection {
  readonly #agents = new Map<string | undefined, Dispatcher>();

  constructor(
    issuer: string,
    private readonly proxy: string | undefined,
  ) {
    // A mistake in the setting is refused at the start, and not at the first sign-in.
    this.#agentFor(issuer);
  }

  async read(address: string): Promise<Record<string, unknown>> {
    const { statusCode, body } = await request(address, {
      dispatcher: this.#agentFor(address),
      signal: AbortSignal.timeout(TIMEOUT_MS),
      headers: { accept: 'application/json', 'user-agent': 'rollbook' },
      reset: true,
    });
    const text = await body.text();
    if (statusCode !== 200) throw new Error(`${address} answered ${statusCode}`);
    const document: unknown = JSON.parse(text);
    if (!isRecord(document)) throw new Error(`${address} is not a JSON object`);
    return document;
  }

  async close(): Promise<void> {
    await Promise.all([...this.#agents.values()].map((agent) => agent.destroy()));
  }

  #agentFor(address: string): Dispatcher {
    const proxy = this.proxy ?? proxyInEnvironment(new URL(address), process.env);
    return getOrCreate(this.#agents, proxy, () => agentThrough(proxy));
  }
}
