import { type ViewEntry } from '@rollbook/client';
import { useParams } from 'react-router';
import { address } from '../../address/address';
import { Link } from '../../address/link';
import { useView } from '../../data/readings';
import { inWords, labelOf } from '../../format/words';
import { KeysForm, useKeys } from '../../forms/keys-form';
import { useSession, viewIn } from '../../session/session';
import { ViewPanel } from '../../table/view-panel';
import { Empty } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { NotFound } from '../not-found';

const ALL_OF = new Intl.ListFormat('en-GB');

function View({ entry: { name, summary, keys: schema } }: { entry: ViewEntry }) {
  const { log } = useSession().catalogue;
  const { keys, isComplete } = useKeys(schema);
  const { error } = useView(name, keys, isComplete);
  const needed = (schema.required ?? []).map((key) => labelOf(key).label.toLowerCase());
  // In a comparison `from` is a point of knowledge, so a view's own first day goes as `start`.
  const { from: start, ...others } = keys;
  const compare = log && (
    <Link className="button" to={address('/audit/compare', { start, ...others, view: name })}>
      Compare two points in time
    </Link>
  );
  return (
    <Page title={inWords(name)} summary={summary} crumbs={[['Views', '/views']]} actions={compare}>
      <KeysForm schema={schema} owner={{ view: name }} error={error} />
      {isComplete ? (
        <ViewPanel title={inWords(name)} view={name} keys={keys} fill />
      ) : (
        <Empty>Give the {ALL_OF.format(needed)} to see its rows.</Empty>
      )}
    </Page>
  );
}

/** Any view of the catalogue, from its declaration alone. */
export function ViewPage() {
  const { view = '' } = useParams();
  const entry = viewIn(useSession().catalogue, view);
  return entry ? <View key={view} entry={entry} /> : <NotFound what={`view ${view}`} />;
}
