import { didYouMean, listed, Refusal } from '@rollbook/conventions';

export interface Address {
  /** The hosts and the stream, with no credentials. */
  readonly name: string;
  readonly stream: string;
  /** What the client is given. It holds the password. */
  readonly connectionString: string;
  /** How long the server may stay silent on one call. */
  readonly deadlineMs: number;
}

type Rule = readonly [form: RegExp, wanted: string];

const ANY_TEXT: Rule = [/./, 'given a value'];
const COUNT: Rule = [/^[1-9]\d{0,7}$/, 'a whole number above 0'];
const COUNT_OR_OFF: Rule = [/^(-1|[1-9]\d{0,7})$/, 'milliseconds, or -1 for off'];

/** Checked here because the client answers an option it dislikes by printing the whole address, password included. */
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

/** The client's own search for a leader cannot be stopped, so it is kept short and the connection repeats it. */
const CLIENT_DEFAULTS = { defaultDeadline: '5000', maxDiscoverAttempts: '1', gossipTimeout: '2' };
const DEFAULT_STREAM = 'rollbook';

const FORM = /^(esdb(?:\+discover)?:\/\/)([^:@/?]+:[^:@/?]+@)?([^@/?]+)\/?(?:\?([^@]*))?$/;
const HOST = /^[\w.-]+(?::(\d{1,5}))?$/;

/** The fault must not quote the address: a malformed one may hold its password anywhere. */
export function badAddress(fault: string): Refusal {
  return new Refusal('bad-store-address', `The EventStoreDB address cannot be used: ${fault}.`, { field: 'store' });
}

function isHost(host: string): boolean {
  const match = HOST.exec(host);
  return match !== null && Number(match[1] ?? 0) <= 65_535;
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
  return [name, value];
}

export function parseAddress(text: string): Address {
  const [, scheme, credentials = '', hosts = '', query = ''] = FORM.exec(text.trim()) ?? [];
  if (scheme === undefined || !hosts.split(',').every(isHost)) {
    throw badAddress(
      'write it as esdb://user:password@host:2113?stream=name, with any of @ : / ? % in a password percent-encoded',
    );
  }
  const given = Object.fromEntries(query.split('&').filter(Boolean).map(readOption));
  const { stream, ...options } = { stream: DEFAULT_STREAM, ...CLIENT_DEFAULTS, ...given };
  const pairs = Object.entries(options).map((option) => option.join('='));
  return {
    name: `${scheme}${hosts}?stream=${stream}`,
    stream,
    connectionString: `${scheme}${credentials}${hosts}?${pairs.join('&')}`,
    deadlineMs: Number(options.defaultDeadline),
  };
}
