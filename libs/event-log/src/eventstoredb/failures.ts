import { AccessDeniedError, MaxAppendSizeExceededError, StreamDeletedError } from '@eventstore/db-client';
import { StoreFailure } from '../event-store';

/** The failure, where trying again cannot help. Any other may pass: the client leaves many of those untyped. */
export function finalFailure(name: string, error: unknown): StoreFailure | undefined {
  if (error instanceof AccessDeniedError) {
    return new StoreFailure(
      'store-access-denied',
      `EventStoreDB denied access to the ledger ${name}. Check the user and password in the address, and that user's rights on the stream.`,
    );
  }
  if (error instanceof StreamDeletedError) {
    return new StoreFailure(
      'store-deleted',
      `The stream of the ledger ${name} has been deleted for good. Restore an export under another stream name.`,
    );
  }
  if (error instanceof MaxAppendSizeExceededError) {
    return new StoreFailure(
      'store-misconfigured',
      `The server of the ledger ${name} takes only ${error.maxAppendSize} bytes an append. Nothing was written. Set its MaxAppendSize to 1048576 or more.`,
    );
  }
  return undefined;
}

/** Whether the call failed before anything could be sent. */
export function neverConnected(error: unknown): boolean {
  return /No connection established|Name resolution failed|Failed to discover/.test(String(error));
}

function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  if (message.includes('ECONNREFUSED')) return 'the connection was refused';
  if (message.includes('Failed to discover')) return 'no node of the cluster answered';
  if (message.includes('wrong version number')) return 'the server does not use TLS';
  return message
    .replace(/Resolution note:.*/s, '')
    .replace(/\s+/g, ' ')
    .replace(/[. ]+$/, '');
}

export function unreachable(name: string, error: unknown): StoreFailure {
  return new StoreFailure(
    'store-unavailable',
    `The ledger ${name} cannot be reached: ${causeOf(error)}. Nothing was written. Check that EventStoreDB is running there; one without TLS needs tls=false in the address.`,
  );
}

export function outcomeUnknown(name: string): StoreFailure {
  return new StoreFailure(
    'store-outcome-unknown',
    `EventStoreDB did not confirm a write to the ledger ${name}, so it is there in full or not at all. When the server is back, look at the log, or repeat the command with the same commandId.`,
  );
}
