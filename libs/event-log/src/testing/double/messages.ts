import { ClusterInfo, EndPoint, MemberInfo } from '@eventstore/db-client/generated/gossip_pb';
import { SupportedMethod, SupportedMethods } from '@eventstore/db-client/generated/serverfeatures_pb';
import { Empty, StreamIdentifier, UUID } from '@eventstore/db-client/generated/shared_pb';
import { AppendResp, ReadResp } from '@eventstore/db-client/generated/streams_pb';
import { Metadata, type status } from '@grpc/grpc-js';
import { type ProposedRecord } from './stream-log';

export const LOOPBACK = '127.0.0.1';

export const nameOf = (stream?: StreamIdentifier) => Buffer.from(stream!.getStreamName_asU8()).toString();

const identifierOf = (stream: string) => new StreamIdentifier().setStreamName(Buffer.from(stream));

/** An error as the server sends it: the client takes its type from the trailers. */
export function serverError(code: status, details: string, trailers: Record<string, string | number> = {}) {
  const metadata = new Metadata();
  for (const [key, value] of Object.entries(trailers)) metadata.set(key, String(value));
  return { code, details, metadata };
}

export type ServerError = ReturnType<typeof serverError>;

export function eventMessage(stream: string, revision: number, record: ProposedRecord): ReadResp {
  const event = new ReadResp.ReadEvent.RecordedEvent()
    .setId(new UUID().setString(record.id))
    .setStreamIdentifier(identifierOf(stream))
    .setStreamRevision(String(revision))
    .setData(record.data)
    .setCustomMetadata(record.metadata);
  event.getMetadataMap().set('type', record.type).set('content-type', 'application/json').set('created', '0');
  return new ReadResp().setEvent(new ReadResp.ReadEvent().setEvent(event).setNoPosition(new Empty()));
}

export const notFoundMessage = (stream: string) =>
  new ReadResp().setStreamNotFound(new ReadResp.StreamNotFound().setStreamIdentifier(identifierOf(stream)));

export const confirmationMessage = () =>
  new ReadResp().setConfirmation(new ReadResp.SubscriptionConfirmation().setSubscriptionId('subscription'));

export const appendedMessage = (revision: number) =>
  new AppendResp().setSuccess(new AppendResp.Success().setCurrentRevision(String(revision)).setNoPosition(new Empty()));

export function conflictMessage(currentRevision: number): AppendResp {
  const conflict = new AppendResp.WrongExpectedVersion();
  if (currentRevision < 0) conflict.setCurrentNoStream(new Empty());
  else conflict.setCurrentRevision(String(currentRevision));
  return new AppendResp().setWrongExpectedVersion(conflict);
}

export function gossipMessage(members: readonly { port: number; isAlive: boolean; isLeader: boolean }[]): ClusterInfo {
  const { FOLLOWER, LEADER, UNKNOWN } = MemberInfo.VNodeState;
  const otherState = members.some(({ isLeader }) => isLeader) ? FOLLOWER : UNKNOWN;
  return new ClusterInfo().setMembersList(
    members.map(({ port, isAlive, isLeader }) =>
      new MemberInfo()
        .setIsAlive(isAlive)
        .setState(isLeader ? LEADER : otherState)
        .setHttpEndPoint(new EndPoint().setAddress(LOOPBACK).setPort(port)),
    ),
  );
}

/** Offers BatchAppend as a real server does. It is not served, so a client that takes it up fails. */
export const featuresMessage = () =>
  new SupportedMethods()
    .setEventStoreServerVersion('24.10')
    .setMethodsList([
      new SupportedMethod().setServiceName('event_store.client.streams.streams').setMethodName('batchappend'),
    ]);
