import { address } from '../../address/address';
import { Link } from '../../address/link';
import { seriesPath } from '../../address/paths';
import { useReading } from '../../data/readings';
import { addDays } from '../../format/times';
import { textOf } from '../../format/words';
import { Notice } from '../../ui/notice';

const DAYS_AHEAD = 30;

/** An auction takes effect the business day after it is held, so on the day it is entered the series looks untouched. */
export function ComingVersion({ family, series, asOf }: { family: string; series: string; asOf: string }) {
  const keys = { family, series };
  const { data } = useReading(['coming', keys, asOf], (client, { knownAt }) =>
    client.show({ view: 'versions', keys, asOf: addDays(asOf, DAYS_AHEAD), knownAt }),
  );
  const next = data?.rows.find(({ effectiveDate }) => textOf(effectiveDate) > asOf);
  if (!next) return null;
  return (
    <Notice tone="info">
      Version {next.version}
      {next.entity && `, without ${textOf(next.entity)},`} takes effect on {next.effectiveDate}.{' '}
      <Link to={address(seriesPath(keys), { asOf: next.effectiveDate })}>Show that day</Link>
    </Notice>
  );
}
