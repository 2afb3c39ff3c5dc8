import { isIP } from 'node:net';
import { checkServerIdentity } from 'node:tls';
import { Channel, type ChannelOptions, credentials } from '@grpc/grpc-js';
import { type Address, type Endpoint } from './address';

/** The largest record that the server can hold, with room for its wrapping. */
const MOST_BYTES_RECEIVED = 17 * 1024 * 1024;

/** gRPC always sends a server name, which TLS does not allow to be an IP address. This name is reserved, and means none. */
const NO_SERVER_NAME = 'ip-address.invalid';

/** A channel to one node, whose certificate must be for the host name or IP address at which it is reached. */
export function openChannel({ tls, keepAlive }: Address, { address: host, port }: Endpoint): Channel {
  const target = isIP(host) === 6 ? `[${host}]:${port}` : `${host}:${port}`;
  const options: ChannelOptions = {
    'grpc.keepalive_time_ms': keepAlive.intervalMs,
    'grpc.keepalive_timeout_ms': keepAlive.timeoutMs,
    'grpc.max_receive_message_length': MOST_BYTES_RECEIVED,
    // A shared connection would hand a new channel the old one's failure, and its pause before trying again.
    'grpc.use_local_subchannel_pool': 1,
  };
  if (!tls) return new Channel(target, credentials.createInsecure(), options);
  if (isIP(host)) options['grpc.ssl_target_name_override'] = NO_SERVER_NAME;
  const secure = credentials.createFromSecureContext(tls, {
    checkServerIdentity: (_, certificate) => checkServerIdentity(host, certificate),
  });
  return new Channel(target, secure, options);
}
