import { canonicalJson, Refusal } from '@rollbook/conventions';
import { hashOf } from '@rollbook/event-log';
import { type ExplainRequest } from '../audit/explain';
import { type Verification, type VerifyRequest } from '../audit/verify';
import { type PublicKey } from '../signing/keys';
import { type Evidence } from './evidence';
import { badEvidence, bodyOf, type EvidenceFile, readEvidenceFile } from './evidence-file';

export interface EvidenceCheck {
  readonly evidence: Evidence;
  /** `unchecked`: the file is signed, but no public key was given. */
  readonly signature: 'good' | 'unchecked' | 'none';
  /** Whether a ledger was given, which then agrees. */
  readonly againstLedger: boolean;
}

/** What the check needs of a ledger. */
interface EvidenceSource {
  verify(request: VerifyRequest): Promise<Verification>;
  evidence(request: ExplainRequest): Promise<Evidence>;
}

function checkSignature(
  { body, signature }: EvidenceFile,
  publicKey: PublicKey | undefined,
): EvidenceCheck['signature'] {
  if (!publicKey) return signature ? 'unchecked' : 'none';
  if (!signature) throw badEvidence('a public key was given, but the file is not signed');
  if (signature.key !== publicKey.fingerprint) {
    throw badEvidence(
      `it is signed with the key ${signature.key}, but the public key given is ${publicKey.fingerprint}`,
    );
  }
  if (!publicKey.hasSigned(body, signature)) throw badEvidence('the signature is not that of this file');
  return 'good';
}

function checkHashes({ events }: Evidence): void {
  for (const { envelope, previousHash } of events) {
    const { hash, ...content } = envelope;
    if (hashOf(content, previousHash) !== hash) throw badEvidence(`event ${envelope.position} does not give its hash`);
  }
}

/** With no signature to vouch for the bytes, what a reader sees must be what the file's data gives. */
function checkPage({ evidence, format, body, signature }: EvidenceFile): void {
  let expected: string | undefined;
  try {
    expected = bodyOf(evidence, format, signature?.key);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
  if (expected !== body.toString()) throw badEvidence('what the file shows is not what its data gives');
}

/** A later release may word or list things otherwise. Where a signature vouches for the rest, only this is compared. */
const figuresOf = ({ head, known, published }: Evidence): object => ({
  head,
  known: known.value,
  published: published.map(({ position, value }) => [position, value]),
});

/** The ledger must be whole, hold the head, and give the same evidence as known there. */
async function checkLedger(evidence: Evidence, api: EvidenceSource, isSigned: boolean): Promise<void> {
  const { figure, keys, asOf, head } = evidence;
  const { givenHeadPosition } = await api.verify({ head: head.hash }).catch((error: unknown) => {
    if (!(error instanceof Refusal) || error.code !== 'head-not-found') throw error;
    throw new Refusal(error.code, `The evidence is not of this ledger as it stands. ${error.message}`, {
      field: 'evidence',
    });
  });
  const again = await api.evidence({ figure, keys, asOf, knownAt: givenHeadPosition ?? 0 });
  const partsOf = (each: Evidence) => new Map(Object.entries(isSigned ? figuresOf(each) : each));
  const [ours, theirs] = [partsOf(again), partsOf(evidence)];
  const parts = [...ours.keys(), ...theirs.keys()];
  const differing = parts.find((part) => canonicalJson(ours.get(part)) !== canonicalJson(theirs.get(part)));
  if (differing)
    throw badEvidence(`its part "${differing}" is not what the ledger gives as known at event ${again.head.position}`);
}

/** Checks the file by itself, then against the public key and the ledger where they are given. */
export async function checkEvidence(
  bytes: Buffer,
  { publicKey, api }: { publicKey?: PublicKey; api?: EvidenceSource } = {},
): Promise<EvidenceCheck> {
  const file = readEvidenceFile(bytes);
  const signature = checkSignature(file, publicKey);
  checkHashes(file.evidence);
  if (signature !== 'good') checkPage(file);
  if (api) await checkLedger(file.evidence, api, signature === 'good');
  return { evidence: file.evidence, signature, againstLedger: api !== undefined };
}
