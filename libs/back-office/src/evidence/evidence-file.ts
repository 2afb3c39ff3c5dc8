import { parseJson, Refusal } from '@rollbook/conventions';
import { isRecord } from '@rollbook/declarations';
import { sha256 } from '@rollbook/event-log';
import { type Signature, type SigningKey } from '../signing/keys';
import { type Evidence, EVIDENCE_VERSION } from './evidence';
import { DATA_END, DATA_START, evidencePage } from './evidence-page';

export const EVIDENCE_FORMATS = ['html', 'json'] as const;
export type EvidenceFormat = (typeof EVIDENCE_FORMATS)[number];

/** A file's first line holds the seal, between these. The seal covers every byte after that line. */
const AROUND_SEAL = { html: ['<!doctype html><!-- ', ' -->'], json: ['{"seal":', ','] } as const;

interface Seal {
  readonly sha256: string;
  readonly key?: string;
  readonly signature?: string;
}

export interface EvidenceFile {
  readonly format: EvidenceFormat;
  readonly evidence: Evidence;
  /** The bytes that the seal covers. */
  readonly body: Buffer;
  readonly signature: Signature | undefined;
}

export function bodyOf(evidence: Evidence, format: EvidenceFormat, signedBy: string | undefined): string {
  return format === 'html' ? evidencePage(evidence, signedBy) : `${JSON.stringify(evidence, null, 2).slice(2)}\n`;
}

/** One file: a page that carries the evidence inside it, or the evidence alone. It is signed where a key is given. */
export function evidenceFile(evidence: Evidence, format: EvidenceFormat, key?: SigningKey): string {
  const body = bodyOf(evidence, format, key?.publicKey.fingerprint);
  const signature = key?.sign(body);
  const seal: Seal = { sha256: sha256(body), key: signature?.key, signature: signature?.value };
  return `${AROUND_SEAL[format].join(JSON.stringify(seal))}\n${body}`;
}

export const badEvidence = (fault: string): Refusal =>
  new Refusal('bad-evidence', `The evidence does not hold: ${fault}.`, { field: 'evidence' });

function dataOf(body: string, format: EvidenceFormat): unknown {
  if (format === 'json') return parseJson(`{${body}`);
  return parseJson(body.slice(body.lastIndexOf(DATA_START) + DATA_START.length, body.lastIndexOf(DATA_END)));
}

const isListOfRecords = (value: unknown): value is Record<string, unknown>[] =>
  Array.isArray(value) && value.every(isRecord);
const hasTerms = (value: unknown): boolean =>
  isRecord(value) && isListOfRecords(value.terms) && Array.isArray(value.sources);

function isEvidence({ figure, keys, asOf, head, published, known, events, notes }: Record<string, unknown>): boolean {
  return (
    [figure, asOf, isRecord(known) && known.figure, isRecord(head) && head.hash].every(
      (each) => typeof each === 'string',
    ) &&
    isRecord(keys) &&
    isListOfRecords(published) &&
    [known, ...published].every(hasTerms) &&
    isListOfRecords(events) &&
    events.every(({ envelope }) => isRecord(envelope)) &&
    Array.isArray(notes)
  );
}

/** Refuses a file that is not evidence, or is not as it was sealed. */
export function readEvidenceFile(bytes: Buffer): EvidenceFile {
  const end = bytes.indexOf('\n');
  const [firstLine, body] = [bytes.subarray(0, Math.max(end, 0)).toString(), bytes.subarray(end + 1)];
  const format = EVIDENCE_FORMATS.find((each) => firstLine.startsWith(AROUND_SEAL[each][0]));
  const [start, finish] = AROUND_SEAL[format ?? 'json'];
  const seal = firstLine.endsWith(finish) ? parseJson(firstLine.slice(start.length, -finish.length)) : undefined;
  if (!format || !isRecord(seal) || !Object.values(seal).every((value) => typeof value === 'string')) {
    throw badEvidence(
      'line 1 is not the seal that "rollbook evidence" writes. Use the file as it was written, not a copy saved by an editor or a browser',
    );
  }
  const { sha256: digest, key, signature: value } = seal as Partial<Seal>;
  // The seal does not cover its own line, so that line may hold nothing else.
  const isPlain =
    JSON.stringify({ sha256: digest, key, signature: value }) === firstLine.slice(start.length, -finish.length);
  if (!isPlain || !/^[\w+/=]*$/.test(`${key ?? ''}${value ?? ''}`) || digest !== sha256(body)) {
    throw badEvidence('the file was changed or cut short after it was written');
  }

  const data = dataOf(body.toString(), format);
  if (isRecord(data) && Number(data.evidenceVersion) > EVIDENCE_VERSION) {
    throw new Refusal('newer-evidence', 'This evidence is from a newer release. Upgrade Rollbook.', {
      field: 'evidence',
    });
  }
  if (!isRecord(data) || !isEvidence(data))
    throw badEvidence('the file does not hold a figure with its terms and events');
  const signature = key === undefined || value === undefined ? undefined : { key, value };
  return { format, evidence: data as unknown as Evidence, body, signature };
}
