import { type Row } from '@rollbook/client';
import { useMutation } from '@tanstack/react-query';
import { textOf } from '../../format/words';
import { useSession } from '../../session/session';
import { Dialog } from '../../ui/dialog';
import { Notice } from '../../ui/notice';
import { Panel } from '../../ui/panel';
import { Proposed } from './proposed';

interface RemovePersonProps {
  readonly chosen: Row;
  /** Every token that still works, whoever holds it. */
  readonly working: readonly Row[];
  readonly onClose: () => void;
}

const personOf = (name: string): string => name.toLowerCase().replace(/\s+/g, ' ');

/** Revokes all of a person's tokens at once, or only the one that was chosen. */
export function RemovePerson({ chosen, working, onClose }: RemovePersonProps) {
  const { client, me } = useSession();
  const name = textOf(chosen.name);
  const theirs = working.filter((row) => personOf(textOf(row.name)) === personOf(name));
  const isLastAdmin = working.every((row) => row.role !== 'admin' || theirs.includes(row)) && chosen.role === 'admin';
  const revoke = useMutation({
    mutationFn: (rows: readonly Row[]) =>
      client.submit({ commands: rows.map(({ token }) => ({ input: { type: 'RevokeToken', id: textOf(token) } })) }),
    onSuccess: ({ status }) => status !== 'proposed' && onClose(),
  });
  const isDone = revoke.isPending || revoke.isSuccess;
  return (
    <Dialog label={`Remove ${name}`} onClose={onClose}>
      <Panel title={`Remove ${name}`} onClose={onClose}>
        {personOf(name) === personOf(me.name) && <Notice tone="warn">This is you.</Notice>}
        {isLastAdmin && (
          <Notice tone="warn">
            No other admin holds a token, so nobody may be left who can add people on this page.
          </Notice>
        )}
        {revoke.isError && <Notice tone="bad">{revoke.error.message}</Notice>}
        {revoke.isSuccess && <Proposed outcome={revoke.data} />}
        <p className="padded">
          A revoked token signs its holder out at once, and never works again. What they entered stays in the log under
          their name.
        </p>
        <footer>
          <button type="button" className="button primary" disabled={isDone} onClick={() => revoke.mutate(theirs)}>
            {theirs.length > 1 ? `Revoke all ${theirs.length} of their tokens` : 'Revoke their token'}
          </button>
          {theirs.length > 1 && (
            <button type="button" className="button" disabled={isDone} onClick={() => revoke.mutate([chosen])}>
              Revoke only {chosen.token}
            </button>
          )}
        </footer>
      </Panel>
    </Dialog>
  );
}
