import { useParams } from 'react-router';
import { useSelections } from '../../address/address';
import { inWords } from '../../format/words';
import { commandIn, useSession } from '../../session/session';
import { Badge } from '../../ui/badge';
import { Page } from '../../ui/page';
import { CommandForm } from '../../writing/command-form';
import { NotFound } from '../not-found';
import { UNDER_COMMANDS } from './guides';

/** The address may fill in fields, so that other pages can hand work over. */
export function CommandPage() {
  const { type = '' } = useParams();
  const [{ asOf, knownAt, ...given }] = useSelections();
  const command = commandIn(useSession().catalogue, type);
  if (!command) return <NotFound what={`command ${type}`} />;
  return (
    <Page
      title={inWords(type)}
      summary={command.summary}
      crumbs={UNDER_COMMANDS}
      actions={command.needsApproval && <Badge state="needs a second person" />}
    >
      <CommandForm key={JSON.stringify([type, given])} command={command} given={given} />
    </Page>
  );
}
