import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { scratchFolder } from '@test/cli';
import { atTestEnd } from '@test/server';
import { until } from '@test/until';
import { Agent, fetch } from 'undici';

export const NGINX = ['nginx', '/usr/sbin/nginx'].find((path) => spawnSync(path, ['-v']).status === 0);

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** The shipped configuration, with only its addresses and paths changed. */
function shipped(folder, port, upstream) {
  const changes = {
    '127.0.0.1:8080': upstream,
    '    listen 443': `    listen 127.0.0.1:${port}`,
    '/etc/ssl/certs': folder,
    '/etc/ssl/private': folder,
    '/var/log/nginx': folder,
  };
  const text = readFileSync(resolve(__dirname, '../../deploy/nginx.conf'), 'utf8');
  return Object.entries(changes).reduce((changed, [from, to]) => changed.replace(from, to), text);
}

/** All that someone must write to put nginx in front of a server. */
const barest = (folder, port, upstream) =>
  `server { listen 127.0.0.1:${port} ssl; ssl_certificate rollbook.pem; ssl_certificate_key rollbook.key;
   location / { proxy_pass http://${upstream}; } }`;

/** nginx with TLS on loopback, in front of a server. It stops when the test ends. */
export async function nginxBefore(serverUrl, { isShipped = true } = {}) {
  const [folder, port] = [scratchFolder(), await freePort()];
  const certificate = `req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -days 1 -subj /CN=rollbook
    -addext subjectAltName=IP:127.0.0.1 -keyout rollbook.key -out rollbook.pem`;
  execFileSync('openssl', certificate.split(/\s+/), { cwd: folder, stdio: 'ignore' });
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((use) => `${use}_temp_path ${use};`);
  const site = (isShipped ? shipped : barest)(folder, port, new URL(serverUrl).host);
  const main = `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${temporary.join(' ')}`;
  writeFileSync(join(folder, 'nginx.conf'), `${main}\n${site}\n}`);

  const nginx = spawn(NGINX, ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log'], { stdio: 'ignore' });
  const exited = once(nginx, 'close');
  atTestEnd(() => (nginx.kill('SIGKILL'), exited));
  const dispatcher = new Agent({ connect: { ca: readFileSync(join(folder, 'rollbook.pem')) } });
  atTestEnd(() => dispatcher.destroy());
  const proxy = {
    url: `https://127.0.0.1:${port}`,
    dispatcher,
    fetch: (address, options = {}) => fetch(address, { ...options, dispatcher }),
    accessLog: () => readFileSync(join(folder, 'rollbook.log'), 'utf8'),
  };
  await until(() => {
    if (nginx.exitCode !== null) throw new Error(readFileSync(join(folder, 'error.log'), 'utf8'));
    return proxy.fetch(`${proxy.url}/health`).catch(() => false);
  });
  return proxy;
}
