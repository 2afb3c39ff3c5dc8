import { createPrivateKey, createPublicKey, type KeyObject, sign, verify } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { Refusal } from '@rollbook/conventions';
import { sha256 } from '@rollbook/event-log';

const LARGEST_KEY_FILE = 10_000;

/** An Ed25519 signature, and whose it is. */
export interface Signature {
  /** The SHA-256 of the public key in DER form. */
  readonly key: string;
  /** Its 64 bytes, in base64. */
  readonly value: string;
}

function readKey(path: string, field: string, parse: (pem: Buffer) => KeyObject, mend: string): KeyObject {
  // The value is not repeated where it may be the key itself.
  const named = /^[^\n]{1,200}$/.test(path) && !/-----|^MC4CAQAw/.test(path) ? `${field} names ${path}, which` : field;
  let fault = 'is not a file that can be read';
  try {
    const pem = statSync(path).size > LARGEST_KEY_FILE ? Buffer.alloc(0) : readFileSync(path);
    fault = 'is not an Ed25519 key in PEM form with no passphrase';
    const key = parse(pem);
    if (key.asymmetricKeyType === 'ed25519') return key;
  } catch {
    // OpenSSL's own words say nothing that a user could act on.
  }
  throw new Refusal('invalid-key', `${named} ${fault}. ${mend}`, { field });
}

/** Checks signatures. Anyone may hold it. */
export class PublicKey {
  readonly fingerprint: string;

  static read(path: string): PublicKey {
    const mend = 'The keepers of the ledger make it with: openssl pkey -in signing.pem -pubout -out public.pem';
    return new PublicKey(readKey(path, 'publicKey', createPublicKey, mend));
  }

  constructor(private readonly key: KeyObject) {
    this.fingerprint = sha256(key.export({ type: 'spki', format: 'der' }));
  }

  get pem(): string {
    return this.key.export({ type: 'spki', format: 'pem' }).toString();
  }

  hasSigned(content: string | Uint8Array, { value }: Signature): boolean {
    const bytes = Buffer.from(value, 'base64');
    return bytes.toString('base64') === value && verify(null, Buffer.from(content), this.key, bytes);
  }
}

/** The private key. It is kept outside the ledger, so that whoever can write to the store cannot sign. */
export class SigningKey {
  readonly publicKey: PublicKey;
  readonly #key: KeyObject;

  static read(path: string): SigningKey {
    const mend = 'Make one with: openssl genpkey -algorithm ed25519 -out signing.pem';
    return new SigningKey(readKey(path, 'signingKey', createPrivateKey, mend));
  }

  constructor(key: KeyObject) {
    this.#key = key;
    this.publicKey = new PublicKey(createPublicKey(key));
  }

  sign(content: string | Uint8Array): Signature {
    return { key: this.publicKey.fingerprint, value: sign(null, Buffer.from(content), this.#key).toString('base64') };
  }
}
