import {
  AccessDeniedError,
  MaxAppendSizeExceededError,
  NotLeaderError,
  StreamDeletedError,
} from '@eventstore/db-client';
import { StoreFailure } from '../event-store';
import { type Address } from './address';
import { NoLeader, NoNodeAnswered } from './find-leader';

/** The failure, where trying again cannot help. Any other may pass: the client leaves many of those untyped. */
export function finalFailure(name: string, error: unknown): StoreFailure | undefined {
  if (error instanceof AccessDeniedError) {
    return new StoreFailure(
      'store-access-denied',
      `EventStoreDB denied access to the ledger ${name}. Check the user and password in the address, and that user's rights on the stream.`,
    );
  }
  if (error instanceof StreamDeletedError) return streamGone(name, 'has been deleted for good');
  if (error instanceof MaxAppendSizeExceededError) {
    return new StoreFailure(
      'store-misconfigured',
      `The server of the ledger ${name} takes only ${error.maxAppendSize} bytes an append. Nothing was written. Set its MaxAppendSize to 1048576 or more.`,
    );
  }
  return undefined;
}

export const streamGone = (name: string, fate: string): StoreFailure =>
  new StoreFailure(
    'store-deleted',
    `The stream of the ledger ${name} ${fate}. Restore an export under another stream name.`,
  );

const NOT_READY = /not ?ready/i;

/** Whether a node answered, but has no leader to serve the call. That comes before any write. */
export const isLeaderless = (error: unknown): boolean =>
  error instanceof NoLeader || error instanceof NotLeaderError || NOT_READY.test(String(error));

/** Whether the call failed before the server could have carried it out. */
export const wasNotCarriedOut = (error: unknown): boolean =>
  isLeaderless(error) ||
  error instanceof NoNodeAnswered ||
  /No connection established|Name resolution failed/.test(String(error));

export const isCertificateFault = (error: unknown): boolean => /certificate|\bcert's|issuer/i.test(String(error));

const IS_IT_RUNNING = 'Check that EventStoreDB is running there';
const NEEDS_QUORUM = 'A cluster needs more than half of its nodes: check that they are running, and reach each other';

/** The first that matches counts, so a fault that needs mending here comes before a node that is merely down. */
const CAUSES: readonly (readonly [pattern: RegExp, cause: string, advice: string])[] = [
  [
    /does not match certificate|ALTNAME/,
    'its certificate is not for the host name or IP address at which it is reached',
    "Each node's certificate must list the address given here, and the one that the node advertises",
  ],
  [
    /certificate has expired|certificate is not yet valid/,
    'its certificate is out of date',
    "Renew it, or check this machine's clock",
  ],
  [
    /unable to verify|self.signed certificate|unable to get (local )?issuer|certificate signature failure/,
    'its certificate is not from an authority that is trusted here',
    "Set tlsCAFile in the address to the certificate of the server's authority",
  ],
  [
    /wrong version number|packet length too long|before secure TLS connection/,
    'the server does not use TLS',
    'If that is meant, add tls=false to the address',
  ],
  [NOT_READY, 'the server is not ready, as it is starting or its cluster has no leader', NEEDS_QUORUM],
  [/ECONNREFUSED/, 'the connection was refused', IS_IT_RUNNING],
];

function diagnose({ tls }: Address, error: unknown): [cause: string, advice: string] {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof NoLeader) return [message, NEEDS_QUORUM];
  if (error instanceof NotLeaderError) return ['no node would act as the leader', NEEDS_QUORUM];
  const [, cause, advice] = CAUSES.find(([pattern]) => pattern.test(message)) ?? [];
  const said = message
    .replace(/Resolution note:.*|\n.*/s, '')
    .replace(/\s+/g, ' ')
    .replace(/[. ]+$/, '');
  const otherwise = tls ? IS_IT_RUNNING : `${IS_IT_RUNNING}, and leave out tls=false if it uses TLS`;
  const isSilent = error instanceof NoNodeAnswered && (advice ?? IS_IT_RUNNING) === IS_IT_RUNNING;
  return [isSilent ? `no node of the cluster answered (${cause ?? said})` : (cause ?? said), advice ?? otherwise];
}

export function unreachable(address: Address, error: unknown): StoreFailure {
  const [cause, advice] = diagnose(address, error);
  return new StoreFailure(
    'store-unavailable',
    `The ledger ${address.name} cannot be reached: ${cause}. Nothing was written. ${advice}.`,
  );
}

export function outcomeUnknown(name: string): StoreFailure {
  return new StoreFailure(
    'store-outcome-unknown',
    `EventStoreDB did not confirm a write to the ledger ${name}, so it is there in full or not at all. When the server is back, look at the log, or repeat the command with the same commandId.`,
  );
}
