import { useSelections } from '../../../address/address';
import { useSession } from '../../../session/session';
import { Panel } from '../../../ui/panel';
import { useChosenFile } from '../../import/chosen-file';
import { DropZone } from '../../import/drop-zone';
import { KindField } from '../../import/kind-field';
import { Statement } from './statement';

/** Holds another party's file against the ledger. The kind is in the address, and the file only in this tab. */
export function ReconcileTab() {
  const { reconciliations } = useSession().catalogue;
  const [{ kind = 'positions' }, select] = useSelections();
  const [chosen, choose] = useChosenFile();
  const entry = reconciliations?.kinds.find((each) => each.kind === kind) ?? reconciliations?.kinds[0];
  if (!reconciliations || !entry) return null;
  const kindField = (
    <KindField kinds={reconciliations.kinds} chosen={entry} onChoose={(next) => select({ kind: next })} />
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
