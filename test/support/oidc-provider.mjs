// The npm package oidc-provider on a free port of loopback, which it prints. Anyone signs in by giving a name such as
// operator-1, whose first word is their role. It runs as a process of its own, since jest cannot load an ES module.
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';

const RESOURCE = 'urn:rollbook';
const FORM =
  '<!doctype html><title>Provider</title><form method="post"><input name="name" aria-label="Name"><button>Continue</button></form>';

const http = createServer().listen(0, '127.0.0.1');
await once(http, 'listening');
const issuer = `http://127.0.0.1:${http.address().port}`;
const rolesOf = (name) => ({ roles: [name.split('-')[0]] });

const provider = new Provider(issuer, {
  clients: [
    {
      // The same as the audience, as at many providers, so that only its scope or type gives an ID token away.
      client_id: 'rollbook',
      // A native client may come back to any port of loopback.
      application_type: 'native',
      redirect_uris: ['http://127.0.0.1/sign-in'],
      grant_types: ['authorization_code', 'refresh_token'],
      token_endpoint_auth_method: 'none',
    },
  ],
  jwks: { keys: [generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })] },
  cookies: { keys: [randomUUID()] },
  claims: { openid: ['sub', 'roles'] },
  conformIdTokenClaims: false,
  issueRefreshToken: () => true,
  clientBasedCORS: () => true,
  findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...rolesOf(sub) }) }),
  extraTokenClaims: (_, { accountId }) => rolesOf(accountId),
  ttl: { AccessToken: 600, IdToken: 600, Grant: 600, Interaction: 600, Session: 600, RefreshToken: 600 },
  features: {
    devInteractions: { enabled: false },
    resourceIndicators: {
      getResourceServerInfo: () => ({ scope: 'ledger', audience: 'rollbook', accessTokenFormat: 'jwt' }),
    },
  },
});

async function signIn(request, response) {
  if (request.method === 'GET') return response.writeHead(200, { 'content-type': 'text/html' }).end(FORM);
  const accountId = new URLSearchParams(await text(request)).get('name');
  const grant = new provider.Grant({ accountId, clientId: 'rollbook' });
  grant.addOIDCScope('openid');
  grant.addResourceScope(RESOURCE, 'ledger');
  await provider.interactionFinished(request, response, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  });
}

const answer = provider.callback();
http.on('request', (request, response) =>
  (request.url.startsWith('/interaction/') ? signIn : answer)(request, response),
);
console.log(issuer);
