import { type SecureContext } from 'node:tls';
import { didYouMean, listed, Refusal } from '@rollbook/conventions';
import { tlsContextOf } from './tls-context';

export interface Endpoint {
  readonly address: string;
  readonly port: number;
}

export interface Address {
  /** The hosts and the stream, with no credentials. */
  readonly name: string;
  readonly stream: string;
  readonly nodes: readonly [Endpoint, ...Endpoint[]];
  /** Whether the nodes are first asked who leads. A lone node is taken for the leader until it names another. */
  readonly isCluster: boolean;
  readonly user: { readonly username: string; readonly password: string } | undefined;
  /** Undefined with `tls=false`. */
  readonly tls: SecureContext | undefined;
  readonly connectionName: string | undefined;
  /** How long the server may stay silent on one call. */
  readonly deadlineMs: number;
  readonly discovery: { readonly attempts: number; readonly intervalMs: number; readonly timeoutMs: number };
  readonly keepAlive: { readonly intervalMs: number; readonly timeoutMs: number };
}

type Rule = readonly [form: RegExp, wanted: string];

const ANY_TEXT: Rule = [/./, 'given a value'];
const COUNT: Rule = [/^[1-9]\d{0,7}$/, 'a whole number above 0'];
const COUNT_OR_OFF: Rule = [/^(-1|[1-9]\d{0,7})$/, 'milliseconds, or -1 for off'];

const OPTIONS: Readonly<Record<string, Rule>> = {
  stream: [/^[a-z\d][\w.-]{0,199}$/i, 'up to 200 letters, digits and the signs . _ -, starting with a letter or digit'],
  tls: [/^(true|false)$/, 'true or false'],
  tlsCAFile: ANY_TEXT,
  userCertFile: ANY_TEXT,
  userKeyFile: ANY_TEXT,
  connectionName: ANY_TEXT,
  nodePreference: [/^leader$/i, 'leader, as a follower may lack the latest events'],
  throwOnAppendFailure: [/^true$/, 'true, or a lost race would pass for a write'],
  defaultDeadline: COUNT,
  maxDiscoverAttempts: COUNT,
  discoveryInterval: COUNT,
  gossipTimeout: COUNT,
  keepAliveInterval: COUNT_OR_OFF,
  keepAliveTimeout: COUNT_OR_OFF,
};

const DEFAULT_STREAM = 'rollbook';
const DEFAULT_PORT = 2113;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const FORM = /^(esdb(?:\+discover)?:\/\/)(?:([^:@/?]+):([^:@/?]+)@)?([^@/?]+)\/?(?:\?([^@]*))?$/;
const HOST = /^[\w.-]+(?::(\d{1,5}))?$/;

/** The fault must not quote the address: a malformed one may hold its password anywhere. */
function badAddress(fault: string): Refusal {
  return new Refusal('bad-store-address', `The EventStoreDB address cannot be used: ${fault}.`, { field: 'store' });
}

function isHost(host: string): boolean {
  const match = HOST.exec(host);
  return match !== null && Number(match[1] ?? 0) <= 65_535;
}

function endpointOf(host: string): Endpoint {
  const [address = '', port = DEFAULT_PORT] = host.split(':');
  return { address, port: Number(port) };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw badAddress('a % in it must be written as %25');
  }
}

function readOption(pair: string): [name: string, value: string] {
  const [, key = '', value = ''] = /^([^=]*)=?(.*)$/s.exec(pair) ?? [];
  const option = Object.entries(OPTIONS).find(([name]) => name.toLowerCase() === key.toLowerCase());
  if (!option) {
    const names = Object.keys(OPTIONS);
    throw badAddress(`it has no option "${key}".${didYouMean(key, names)} Use ${listed(names, 'or', names.length)}`);
  }
  const [name, [form, wanted]] = option;
  if (!form.test(value)) throw badAddress(`its option ${name} must be ${wanted}`);
  return [name, decoded(value)];
}

export function parseAddress(text: string): Address {
  const [, scheme, username, password = '', hosts = '', query = ''] = FORM.exec(text.trim()) ?? [];
  if (scheme === undefined || !hosts.split(',').every(isHost)) {
    throw badAddress(
      'write it as esdb://user:password@host:2113?stream=name, with any of @ : / ? % in a password percent-encoded',
    );
  }
  const given: Partial<Record<string, string>> = Object.fromEntries(query.split('&').filter(Boolean).map(readOption));
  const { stream = DEFAULT_STREAM, connectionName } = given;
  const tls = given.tls === 'false' ? undefined : tlsContextOf(given);
  if (given.tls !== 'false' && !tls) {
    throw badAddress(
      'tlsCAFile, userCertFile and userKeyFile must name PEM files that can be read, and the last two go together',
    );
  }
  const count = (name: string, otherwise: number): number =>
    given[name] === '-1' ? LONGEST_TIMER_MS : Number(given[name] ?? otherwise);
  const [first = '', ...others] = hosts.split(',');
  return {
    name: `${scheme}${hosts}?stream=${stream}`,
    stream,
    nodes: [endpointOf(first), ...others.map(endpointOf)],
    isCluster: others.length > 0 || scheme.includes('discover'),
    user: username === undefined ? undefined : { username: decoded(username), password: decoded(password) },
    tls,
    connectionName,
    deadlineMs: count('defaultDeadline', 5000),
    discovery: {
      attempts: count('maxDiscoverAttempts', 1),
      intervalMs: count('discoveryInterval', 100),
      timeoutMs: 1000 * count('gossipTimeout', 2),
    },
    keepAlive: { intervalMs: count('keepAliveInterval', 10_000), timeoutMs: count('keepAliveTimeout', 10_000) },
  };
}
