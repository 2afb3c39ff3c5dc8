import { Dialog } from '../ui/dialog';
import { Pairs, Panel } from '../ui/panel';
import { fullLabelOf, type GridColumn } from './heading';

interface RowDialogProps<Item> {
  readonly label: string;
  readonly columns: readonly GridColumn<Item>[];
  readonly item: Item;
  readonly onClose: () => void;
}

/** A row that has no page of its own opens here, with nothing rounded or cut short. */
export function RowDialog<Item>({ label, columns, item, onClose }: RowDialogProps<Item>) {
  const cells = columns.map((column) => {
    const inFull = column.fit === 'figure' ? column.title?.(item) : undefined;
    return [fullLabelOf(column), inFull ?? column.cell(item, 0)] as const;
  });
  return (
    <Dialog label={`A row of ${label}`} onClose={onClose}>
      <Panel title={label} onClose={onClose}>
        <div className="padded figure">
          <Pairs look="facts" of={Object.fromEntries(cells)} />
        </div>
      </Panel>
    </Dialog>
  );
}
