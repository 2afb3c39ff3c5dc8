export type CallKind = 'append' | 'read' | 'subscribe';

export type Fault =
  /** The call goes as it should. */
  | 'none'
  /** Nothing is done, and the reply is this error. */
  | 'unavailable'
  | 'busy'
  | 'denied'
  /** Nothing is done, and no reply comes. */
  | 'stall'
  /** An append is written, or half a read is sent. Then nothing more comes, or the connection is lost. */
  | 'drop-reply'
  | 'cut-reply'
  /** An append is written, yet the reply says that it timed out. */
  | 'commit-timeout';
