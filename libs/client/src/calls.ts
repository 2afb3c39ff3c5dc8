import { type Call } from './transport';
import type * as Wire from './wire';

/** Something that can be downloaded, under the name of the client's method that reads it. */
export type Download =
  | { readonly show: Wire.ViewRequest }
  | { readonly diff: Wire.DiffRequest }
  | { readonly explain: Wire.ExplainRequest }
  | { readonly log: Wire.LogRequest }
  | { readonly reconcile: Wire.ReconcileRequest }
  | { readonly verify: Wire.VerifyRequest };

export type WriteOptions = Pick<Wire.Submission, 'idempotencyKey' | 'signal'>;
type Post = Pick<Call, 'body' | 'headers' | 'signal'>;

export const segment = (value: string | number): string => encodeURIComponent(value);

function post(body: Call['body'], type: string, { idempotencyKey, signal }: WriteOptions): Post {
  const key: Call['headers'] = idempotencyKey === undefined ? {} : { 'idempotency-key': idempotencyKey };
  return { body, headers: { 'content-type': type, ...key }, signal };
}

export const postJson = (body: unknown, options: WriteOptions = {}): Post =>
  post(JSON.stringify(body), 'application/json', options);

export const postFile = (bytes: Uint8Array, options: WriteOptions = {}): Post =>
  post(bytes as Uint8Array<ArrayBuffer>, 'application/octet-stream', options);

export function callFor(download: Download, more: object = {}): Call {
  const [{ signal }] = Object.values(download) as [Pick<Call, 'signal'>];
  const get = (path: string, query: object): Call => ({ path: `/v1/${path}`, query: { ...query, ...more }, signal });
  if ('show' in download) {
    const { view, keys, asOf, knownAt } = download.show;
    return get(`views/${segment(view)}`, { ...keys, asOf, knownAt });
  }
  if ('diff' in download) {
    const { view, keys, asOf, from, to } = download.diff;
    return get(`diffs/${segment(view)}`, { ...keys, asOf, from, to });
  }
  if ('explain' in download) {
    const { figure, keys, asOf, knownAt } = download.explain;
    return get(`explanations/${segment(figure)}`, { ...keys, asOf, knownAt });
  }
  if ('reconcile' in download) {
    const { kind, bytes, fileName, options, asOf, knownAt } = download.reconcile;
    return {
      ...get(`reconciliations/${segment(kind)}`, { ...options, fileName, asOf, knownAt }),
      ...postFile(bytes, { signal }),
    };
  }
  if ('log' in download) return get('log', { ...download.log.filter, knownAt: download.log.knownAt });
  return get('verify', { head: download.verify.head });
}
