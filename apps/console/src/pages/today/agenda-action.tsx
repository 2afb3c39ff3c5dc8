import { type Row } from '@rollbook/client';
import { address, useTimes } from '../../address/address';
import { commandPath } from '../../address/paths';
import { todayInUtc } from '../../format/times';
import { textOf } from '../../format/words';
import { CommandLink } from '../../writing/command-link';
import { CREDIT_EVENT_GUIDE, ROLL_GUIDE } from '../commands/guides';
import { fieldsFor } from './agenda-fields';

/** Where an item is dealt with: in a guide if it has one, or else in its command's form. */
function placeFor(item: Row, asOf: string): string {
  const fields = fieldsFor(item, asOf);
  if (item.kind === 'roll') return address(ROLL_GUIDE.path, fields);
  if (item.kind === 'auction') return address(CREDIT_EVENT_GUIDE.path, { ...fields, step: 'auction' });
  return commandPath(item.command, fields);
}

export function AgendaAction({ row, tabIndex }: { row: Row; tabIndex: number }) {
  const { asOf = todayInUtc() } = useTimes();
  // Cash cannot be confirmed before its day.
  if (row.command === 'ConfirmSettlement' && row.status === 'upcoming') return null;
  return <CommandLink type={textOf(row.command)} to={placeFor(row, asOf)} className="" tabIndex={tabIndex} />;
}
