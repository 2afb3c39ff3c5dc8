import { useMemo, useState } from 'react';
import { counted, figure } from '../../../format/figures';
import { Field } from '../../../forms/field';
import { BatchDialog } from '../../../writing/batch-dialog';
import { faultOfStated } from './stated-total';
import { confirmationsOf, type Ticked, totalsOf } from './ticked';

interface ConfirmDialogProps {
  readonly ticked: Ticked;
  readonly onWritten: () => void;
  readonly onClose: () => void;
}

/** What is ticked is confirmed only once its total in each currency is the one that the statement shows. */
export function ConfirmDialog({ ticked, ...dialog }: ConfirmDialogProps) {
  const [commands, totals] = useMemo(() => [confirmationsOf(ticked), totalsOf(ticked)], [ticked]);
  const [stated, setStated] = useState<Readonly<Record<string, string>>>({});
  const faults = totals.map(({ currency, net }) => faultOfStated(stated[currency] ?? '', net));
  return (
    <BatchDialog
      title="Confirm as settled"
      commands={commands}
      isReady={faults.every((fault) => fault === undefined)}
      hint="A preview lists every flow that would be confirmed. A confirmed flow never changes."
      {...dialog}
    >
      {totals.map(({ currency, net, flows }, index) => (
        <Field
          key={currency}
          label={`Net ${currency} on the statement`}
          help={`Ticked: ${figure(net)} in ${counted(flows, 'flow')}. Cash that was paid is negative.`}
          fault={stated[currency] ? faults[index] : undefined}
        >
          {(control) => (
            <input
              className="input figure"
              autoComplete="off"
              {...control}
              value={stated[currency] ?? ''}
              onChange={({ target }) => setStated({ ...stated, [currency]: target.value })}
            />
          )}
        </Field>
      ))}
    </BatchDialog>
  );
}
