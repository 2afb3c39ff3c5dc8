import { choice, Optional, readFields, text, whole } from '@rollbook/declarations';

const DEFAULTS = {
  host: '127.0.0.1',
  port: 8080,
  logLevel: 'info',
  maxRate: 300,
  maxFailedSignIns: 300,
  maxFeeds: 2000,
  maxFeedsEach: 500,
  maxRows: 250_000,
  oidcNameClaim: 'sub',
  oidcRoleClaim: 'roles',
  oidcRolePrefix: '',
  oidcClockSkew: 60,
  oidcOutageHours: 24,
};

export class ServerSettings {
  @Optional(text(), `The address to listen on. Default ${DEFAULTS.host}, which only this machine can reach.`)
  host?: string;

  @Optional(whole({ max: 65_535 }), `The port to listen on; 0 takes any that is free. Default ${DEFAULTS.port}.`)
  port?: number;

  @Optional(text({ maxLength: 40 }), 'Words that the console shows on every page, such as Test. Default: none.')
  label?: string;

  @Optional(choice(['info', 'warn', 'error', 'silent']), 'The least that is logged. Default info: every request.')
  logLevel?: string;

  @Optional(text(), 'The addresses of proxies whose X-Forwarded-For is believed, with commas between. Default: none.')
  trustProxy?: string;

  @Optional(
    text({ maxLength: 2000 }),
    'The origins whose pages may call the API, such as https://risk.example.com, with commas between. Default: none.',
  )
  allowOrigins?: string;

  @Optional(
    text({ maxLength: 2000 }),
    'The PEM file of an Ed25519 key, with which level files, heads and evidence are signed. Default: none.',
  )
  signingKey?: string;

  @Optional(
    whole({ min: 1 }),
    `Requests a second by one person, averaged over ten seconds. Default ${DEFAULTS.maxRate}.`,
  )
  maxRate?: number;

  @Optional(whole({ min: 1 }), `Failed sign-ins a minute from one address. Default ${DEFAULTS.maxFailedSignIns}.`)
  maxFailedSignIns?: number;

  @Optional(whole({ min: 1 }), `Feeds open at once. Default ${DEFAULTS.maxFeeds}.`)
  maxFeeds?: number;

  @Optional(whole({ min: 1 }), `Feeds open at once by one person. Default ${DEFAULTS.maxFeedsEach}.`)
  maxFeedsEach?: number;

  @Optional(whole({ min: 1, max: 1_000_000 }), `Rows of a view in one answer. Default ${DEFAULTS.maxRows}.`)
  maxRows?: number;

  @Optional(text({ maxLength: 2000 }), 'The URL of an OIDC provider whose tokens are accepted too. Default: none.')
  oidcIssuer?: string;

  @Optional(text(), "The audience that the provider's tokens must name. Needed with an issuer.")
  oidcAudience?: string;

  @Optional(
    text(),
    `The claim that names the person. Its holder must not be able to change it. Default ${DEFAULTS.oidcNameClaim}.`,
  )
  oidcNameClaim?: string;

  @Optional(text(), `The claim that holds the roles, such as realm_access.roles. Default ${DEFAULTS.oidcRoleClaim}.`)
  oidcRoleClaim?: string;

  @Optional(text(), 'What comes before a role in that claim, such as rollbook- in rollbook-operator. Default: nothing.')
  oidcRolePrefix?: string;

  @Optional(text(), 'The scopes that a token must have, with spaces between. An ID token has none. Default: none.')
  oidcScope?: string;

  @Optional(text(), "The typ that a token's header must give, such as at+jwt, which no ID token has. Default: any.")
  oidcType?: string;

  @Optional(
    whole({ max: 600 }),
    `The seconds by which the provider's clock may differ from this one. Default ${DEFAULTS.oidcClockSkew}.`,
  )
  oidcClockSkew?: number;

  @Optional(
    whole({ min: 1, max: 720 }),
    `The hours for which the provider's keys stay good while it cannot be reached. Default ${DEFAULTS.oidcOutageHours}.`,
  )
  oidcOutageHours?: number;

  @Optional(
    text({ maxLength: 2000 }),
    'The URL of a proxy through which to reach the provider. Default: HTTPS_PROXY, unless NO_PROXY names the provider.',
  )
  oidcProxy?: string;

  @Optional(text(), "The console's client id at the provider, for sign-in by redirect. Default: none, so no redirect.")
  oidcClientId?: string;

  @Optional(text(), 'More scopes for the console to ask for, such as email, with spaces between. Default: none.')
  oidcConsoleScope?: string;

  @Optional(text({ maxLength: 2000 }), 'The resource for the console to ask for, where the provider needs one.')
  oidcResource?: string;
}

export type Settings = Readonly<typeof DEFAULTS & ServerSettings>;

/** Names the settings for injection. */
export const SETTINGS = Symbol('settings');

/** Names the key that `signingKey` gives, or null, for injection. */
export const SIGNING_KEY = Symbol('signing key');

export function readSettings(input: object): Settings {
  const given = Object.entries(readFields(ServerSettings, { ...input })).filter(([, value]) => value !== undefined);
  return { ...DEFAULTS, ...Object.fromEntries(given) };
}
