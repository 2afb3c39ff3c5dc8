import { writeCsv } from '@rollbook/files';
import { type Verification } from '../audit/verify';
import { type LevelFile } from '../reading/level-file';
import { type SigningKey } from './keys';

/** What is signed for a head. It says what it is, so that the signature cannot be passed off as another's. */
export const headStatement = (logPosition: number, hash: string): string => `rollbook head ${logPosition} ${hash}\n`;

/** With no key, it is left as it is. */
export function signedVerification(verification: Verification, key: SigningKey | undefined): Verification {
  return key
    ? { ...verification, signature: key.sign(headStatement(verification.events, verification.head)) }
    : verification;
}

/** The signature is of the file's bytes as CSV. With no key, it is left as it is. */
export function signedLevelFile(file: LevelFile, key: SigningKey | undefined): LevelFile {
  return key ? { ...file, signature: key.sign(writeCsv(file.columns, file.rows)) } : file;
}
