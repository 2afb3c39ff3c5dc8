import { hex, randomHex } from '../../format/hex';

const SECRET_BYTES = 32;

export const newSecret = (): string => `rb_${randomHex(SECRET_BYTES)}`;

/** The server is sent this alone, so the secret stays in the browser until its holder signs in. */
export async function sha256Of(secret: string): Promise<string> {
  if (!isSecureContext)
    throw new Error('A token can be made only on a page that is served over HTTPS, or on this computer.');
  return hex(new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(secret))));
}
