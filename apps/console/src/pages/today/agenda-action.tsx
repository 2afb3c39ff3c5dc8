import { type Row } from '@rollbook/client';
import { address } from '../../address/address';
import { commandPath } from '../../address/paths';
import { textOf } from '../../format/words';
import { CommandLink } from '../../writing/command-link';
import { closePath } from '../close/paths';
import { CREDIT_EVENT_GUIDE, ROLL_GUIDE } from '../commands/guides';

/** Where an item is dealt with: in a guide if it has one, or else in its command's form. */
function placeFor(item: Row): string {
  const fields = JSON.parse(textOf(item.fields)) as Row;
  if (item.kind === 'roll') return address(ROLL_GUIDE.path, fields);
  if (item.kind === 'auction') return address(CREDIT_EVENT_GUIDE.path, { ...fields, step: 'auction' });
  return commandPath(item.command, fields);
}

export function AgendaAction({ row, tabIndex }: { row: Row; tabIndex: number }) {
  const link = { type: textOf(row.command), className: 'button small', tabIndex };
  // Cash cannot be confirmed before its day.
  if (row.command === 'ConfirmSettlement' && row.status === 'upcoming') return null;
  // A level may wait for several inputs, and its item's command enters only the first.
  if (row.kind === 'missing-input' && row.command !== 'RollSeries') {
    return (
      <CommandLink {...link} to={closePath(row.due)}>
        Enter inputs
      </CommandLink>
    );
  }
  return <CommandLink {...link} to={placeFor(row)} />;
}
