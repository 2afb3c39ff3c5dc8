import { readFileSync } from 'node:fs';
import { createSecureContext, type SecureContext } from 'node:tls';

type Files = Partial<Record<'tlsCAFile' | 'userCertFile' | 'userKeyFile', string>>;

const contentOf = (path: string | undefined): Buffer | undefined =>
  path === undefined ? undefined : readFileSync(path);

/** Undefined where the files cannot be read or used, or a certificate lacks its key. */
export function tlsContextOf({ tlsCAFile, userCertFile, userKeyFile }: Files): SecureContext | undefined {
  if ((userCertFile === undefined) !== (userKeyFile === undefined)) return undefined;
  try {
    return createSecureContext({
      ca: contentOf(tlsCAFile ?? process.env.GRPC_DEFAULT_SSL_ROOTS_FILE_PATH),
      cert: contentOf(userCertFile),
      key: contentOf(userKeyFile),
    });
  } catch {
    return undefined;
  }
}
