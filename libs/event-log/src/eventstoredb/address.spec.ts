import { parseAddress } from './address';

describe('parseAddress', () => {
  it('names the hosts and the stream, and keeps the credentials apart', () => {
    expect(
      parseAddress('esdb://admin:p%40ss@node1:2113,node2/?TLS=false&stream=desk-1&defaultDeadline=900'),
    ).toMatchObject({
      name: 'esdb://node1:2113,node2?stream=desk-1',
      stream: 'desk-1',
      nodes: [
        { address: 'node1', port: 2113 },
        { address: 'node2', port: 2113 },
      ],
      user: { username: 'admin', password: 'p@ss' },
      tls: undefined,
      deadlineMs: 900,
    });
  });

  it('has a default stream and deadline', () => {
    expect(parseAddress('esdb+discover://cluster')).toMatchObject({
      name: 'esdb+discover://cluster?stream=rollbook',
      deadlineMs: 5000,
    });
  });

  it.each([
    ['esdb://', /write it as/],
    ['esdb://admin:secret', /write it as/],
    ['esdb://admin:secret@node1:99999', /write it as/],
    ['esdb://admin:a@secret@node1', /percent-encoded/],
    ['esdb://admin:12?secret@node1', /percent-encoded/],
    ['esdb://admin:a:secret@node1', /percent-encoded/],
    ['esdb://admin:secret@node1?steam=desk', /no option "steam". Did you mean stream\?/],
    ['esdb://node1?password=secret', /no option "password"/],
    ['esdb://admin:secret@node1?tlsVerifyCert=false', /no option "tlsVerifyCert"/],
    ['esdb://admin:secret@node1?stream=$all', /option stream must be/],
    ['esdb://admin:secret@node1?stream=', /option stream must be/],
    ['esdb://admin:secret@node1?tls=no', /tls must be true or false/],
    ['esdb://admin:secret@node1?defaultDeadline=0', /defaultDeadline must be a whole number/],
    ['esdb://admin:secret@node1?nodePreference=follower', /nodePreference must be leader/],
    ['esdb://admin:secret@node1?throwOnAppendFailure=false', /throwOnAppendFailure must be true/],
  ])('refuses %s without repeating its password', (address, message) => {
    expect(() => parseAddress(address)).toThrow(message);
    expect(() => parseAddress(address)).not.toThrow('secret');
  });
});
