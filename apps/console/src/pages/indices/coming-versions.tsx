import { address } from '../../address/address';
import { Link } from '../../address/link';
import { seriesPath } from '../../address/paths';
import { useReading } from '../../data/readings';
import { addDays } from '../../format/times';
import { textOf } from '../../format/words';
import { Notes, Notice } from '../../ui/notice';
import { type SeriesKeys } from './display';

const DAYS_AHEAD = 30;

/**
 * The versions that are not yet in force. An auction takes effect the business day after it is held, so on the
 * day it is entered the series looks untouched. The notes name those that are announced and await an auction.
 */
export function ComingVersions({ keys, asOf }: { keys: SeriesKeys; asOf: string }) {
  const { data } = useReading(['coming', keys, asOf], (client, { knownAt }) =>
    client.show({ view: 'versions', keys, asOf: addDays(asOf, DAYS_AHEAD), knownAt }),
  );
  const coming = data?.rows.filter(({ effectiveDate }) => textOf(effectiveDate) > asOf) ?? [];
  return (
    <>
      {coming.map(({ version, entity, effectiveDate }) => (
        <Notice key={textOf(version)} tone="info">
          Version {version}
          {entity && `, without ${textOf(entity)},`} takes effect on {effectiveDate}.{' '}
          <Link to={address(seriesPath(keys), { asOf: effectiveDate })}>Show that day</Link>
        </Notice>
      ))}
      <Notes notes={data?.notes ?? []} tone="info" />
    </>
  );
}
