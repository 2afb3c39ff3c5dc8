import { type Download } from '@rollbook/client';
import { Printer } from 'lucide-react';
import { useReading } from '../../data/readings';
import { useSession } from '../../session/session';
import { Downloads } from '../../table/download';

/** The buttons that download something, or print the page that shows it. */
export function TakeAway({ name, of }: { name: string; of: Download }) {
  return (
    <>
      <Downloads name={name} of={of} />
      <button type="button" className="button quiet small" onClick={() => print()}>
        <Printer /> Print
      </button>
    </>
  );
}

/** Printed with a page: the as-of, known-at and head hash that a download has in its last columns. */
export function PrintedStamp({ asOf, knownAt }: { asOf: string; knownAt: number }) {
  const { me, catalogue } = useSession();
  const options = { enabled: catalogue.log !== null && knownAt > 0, isSettled: true };
  const head = useReading(
    ['hash', knownAt],
    async (client) => (await client.event(knownAt)).envelope.hash,
    options,
  ).data;
  return (
    <p className="print-only">
      As of {asOf}, as known at event {knownAt}.{' '}
      {head !== undefined && (
        <>
          Head hash <code>{head}</code>.
        </>
      )}{' '}
      Printed by {me.name}.
    </p>
  );
}
