import { setTimeout as sleep } from 'node:timers/promises';
import { GossipClient } from '@eventstore/db-client/generated/gossip_grpc_pb';
import { MemberInfo } from '@eventstore/db-client/generated/gossip_pb';
import { Empty } from '@eventstore/db-client/generated/shared_pb';
import { type ChannelCredentials, credentials, Metadata } from '@grpc/grpc-js';
import { type Address, type Endpoint } from './address';
import { openChannel } from './channel';

/** Nodes answer, but none of them leads: an election is under way, or too few are left to hold one. */
export class NoLeader extends Error {
  constructor(members: readonly MemberInfo[]) {
    const alive = members.filter((member) => member.getIsAlive()).length;
    super(`the cluster has no leader, and ${alive} of its ${members.length} nodes ${alive === 1 ? 'is' : 'are'} alive`);
  }
}

/** No node answered. The message has each one's own error. */
export class NoNodeAnswered extends Error {}

/** A client wants credentials, and has no use for them when it is given a channel. */
const UNUSED: ChannelCredentials = credentials.createInsecure();

function leaderKnownTo(address: Address, node: Endpoint, stop: AbortSignal): Promise<Endpoint> {
  const client = new GossipClient('', UNUSED, { channelOverride: openChannel(address, node) });
  const deadline = Date.now() + address.discovery.timeoutMs;
  return new Promise((resolve, reject) => {
    const call = client.read(new Empty(), new Metadata(), { deadline }, (error, info) => {
      client.close();
      if (error) {
        reject(error);
        return;
      }
      const members = info.getMembersList();
      const leader = members.find((each) => each.getIsAlive() && each.getState() === MemberInfo.VNodeState.LEADER);
      const endpoint = leader?.getHttpEndPoint();
      if (endpoint) resolve({ address: endpoint.getAddress(), port: endpoint.getPort() });
      else reject(new NoLeader(members));
    });
    stop.addEventListener('abort', () => call.cancel());
  });
}

async function askEveryNode(address: Address, stop: AbortSignal): Promise<Endpoint> {
  const found = new AbortController();
  const either = AbortSignal.any([stop, found.signal]);
  try {
    return await Promise.any(address.nodes.map((node) => leaderKnownTo(address, node, either)));
  } catch (error) {
    const errors = (error as AggregateError).errors as Error[];
    throw errors.find((each) => each instanceof NoLeader) ?? new NoNodeAnswered(errors.join('\n'));
  } finally {
    found.abort();
  }
}

/** Asks the nodes who leads. The client's own search would hide why it failed, and cannot be stopped. */
export async function findLeader(address: Address, stop: AbortSignal): Promise<Endpoint> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await askEveryNode(address, stop);
    } catch (error) {
      if (attempt >= address.discovery.attempts) throw error;
    }
    await sleep(address.discovery.intervalMs, undefined, { signal: stop });
  }
}
