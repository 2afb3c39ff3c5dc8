import { type Row } from '@rollbook/client';
import { address } from '../../address/address';
import { commandPath } from '../../address/paths';
import { textOf } from '../../format/words';
import { CommandLink } from '../../writing/command-link';
import { CREDIT_EVENT_GUIDE, ROLL_GUIDE } from '../commands/guides';
import { seriesNamed } from '../indices/credit-events';

const LAST_DATE = /\d{4}-\d\d-\d\d(?=\.$)/;

/** Where an item is dealt with, with as much filled in as its subject tells. */
function placeFor(row: Row): string {
  const [command, subject, due] = [textOf(row.command), textOf(row.subject), row.due];
  switch (command) {
    case 'RollSeries':
      return address(ROLL_GUIDE.path, seriesNamed(subject));
    case 'SetAuctionRecovery':
      return address(CREDIT_EVENT_GUIDE.path, { entity: subject.replace(/ \([a-z-]+\)$/, ''), step: 'auction' });
    case 'PublishLevels':
    case 'RestateLevels':
      return commandPath(command, { benchmark: subject, through: LAST_DATE.exec(textOf(row.detail))?.[0] });
    case 'RebalancePortfolio':
      return commandPath(command, { benchmark: subject, date: due });
    case 'ConfirmSettlement':
      return commandPath(command, { book: subject.replace(/ [A-Z]{3}$/, ''), through: due });
    default:
      return commandPath(command);
  }
}

export function AgendaAction({ row, tabIndex }: { row: Row; tabIndex: number }) {
  // Cash cannot be confirmed before its day.
  if (row.command === 'ConfirmSettlement' && row.status === 'upcoming') return null;
  return <CommandLink type={textOf(row.command)} to={placeFor(row)} className="" tabIndex={tabIndex} />;
}
