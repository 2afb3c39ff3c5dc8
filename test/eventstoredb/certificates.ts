import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@test/cli';

/** A new certificate authority, made with openssl, which signs certificates for servers. */
export function newAuthority() {
  const folder = scratchFolder();
  const create = (name: string, ...more: string[]) =>
    execFileSync(
      'openssl',
      [
        ...'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1'.split(' '),
        ...['-subj', `/CN=${name}`, '-keyout', `${name}.key`, '-out', `${name}.crt`, ...more],
      ],
      { cwd: folder, stdio: 'pipe' },
    );
  create('authority');
  return {
    file: join(folder, 'authority.crt'),
    /** The name is such as `IP:127.0.0.1`. */
    certificateFor(name: string) {
      create('node', '-CA', 'authority.crt', '-CAkey', 'authority.key', '-addext', `subjectAltName=${name}`);
      return {
        private_key: readFileSync(join(folder, 'node.key')),
        cert_chain: readFileSync(join(folder, 'node.crt')),
      };
    },
  };
}
