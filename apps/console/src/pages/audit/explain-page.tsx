import { useSelections } from '../../address/address';
import { KeysForm, useKeys } from '../../forms/keys-form';
import { useSession } from '../../session/session';
import { Empty } from '../../ui/loaded';
import { AuditFrame } from './audit-frame';
import { EntrySelect } from './entry-select';
import { Explanation, useExplanation } from './explanation';

export function ExplainPage() {
  const { explainers } = useSession().catalogue;
  const [{ figure = '' }] = useSelections();
  const explainer = explainers.find(({ name }) => name === figure);
  const schema = explainer?.keys ?? {};
  const { keys, isComplete } = useKeys(schema);
  const isReady = explainer !== undefined && isComplete;
  const query = useExplanation(figure, keys, isReady);
  return (
    <AuditFrame summary={explainer?.summary ?? 'The terms of a figure, and the events behind them.'}>
      <KeysForm schema={schema} owner={explainer && { figure }} error={query.error} verb="Explain">
        <EntrySelect name="figure" entries={explainers} />
      </KeysForm>
      {isReady ? <Explanation query={query} /> : <Empty>Pick a kind of figure, and say which one.</Empty>}
    </AuditFrame>
  );
}
