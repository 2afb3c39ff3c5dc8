import { Message } from './message';

/** Why a button's action failed, beside the button. */
export function ActionFault({ error }: { error: Error | null }) {
  return (
    error && (
      <span className="badge tone-bad wrapping" role="alert">
        <Message text={error.message} />
      </span>
    )
  );
}
