import { useSelections } from '../../../address/address';
import { inWords } from '../../../format/words';
import { Field } from '../../../forms/field';
import { useSession } from '../../../session/session';
import { Panel } from '../../../ui/panel';
import { useChosenFile } from '../../import/chosen-file';
import { DropZone } from '../../import/drop-zone';
import { Statement } from './statement';

/** Holds another party's file against the ledger. The kind is in the address, and the file only in this tab. */
export function ReconcileTab() {
  const { reconciliations } = useSession().catalogue;
  const [{ kind = 'positions' }, select] = useSelections();
  const [chosen, choose] = useChosenFile();
  const entry = reconciliations?.kinds.find((each) => each.kind === kind) ?? reconciliations?.kinds[0];
  if (!reconciliations || !entry) return null;
  const kindField = (
    <Field label="The file holds" help={entry.summary}>
      {(control) => (
        <select
          className="input"
          {...control}
          value={entry.kind}
          onChange={({ target }) => select({ kind: target.value })}
        >
          {reconciliations.kinds.map((each) => (
            <option key={each.kind} value={each.kind}>
              {inWords(each.kind)}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
  if (chosen) {
    return (
      <Statement
        key={`${entry.kind} ${chosen.name}`}
        chosen={chosen}
        entry={entry}
        allOptions={reconciliations.options}
        onFile={choose}
      >
        {kindField}
      </Statement>
    );
  }
  return (
    <div className="stack preview-form">
      <Panel title="Another party's file">
        <fieldset>{kindField}</fieldset>
      </Panel>
      <DropZone onFile={choose} />
    </div>
  );
}
