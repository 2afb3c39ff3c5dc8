import { Link } from '../../address/link';
import { commandPath } from '../../address/paths';
import { inWords } from '../../format/words';
import { useSession } from '../../session/session';
import { Badge } from '../../ui/badge';
import { Page } from '../../ui/page';
import { Directory, DirectoryFilter } from '../directory';
import { GUIDES } from './guides';

export function CommandsPage() {
  const entries = useSession().catalogue.commands.map(({ type, area, summary, needsApproval }) => ({
    area,
    title: inWords(type),
    summary,
    to: commandPath(type),
    tag: needsApproval && <Badge state="four eyes" />,
  }));
  return (
    <Page
      title="Commands"
      summary="Each shows what it would change before anything is written."
      actions={<DirectoryFilter label="Filter commands" />}
    >
      <div className="cards">
        {GUIDES.map(({ title, path, summary, icon: Icon }) => (
          <Link key={path} to={path} className="panel guide">
            <Icon />
            <strong>{title}</strong>
            <small>{summary}</small>
          </Link>
        ))}
      </div>
      <Directory entries={entries} />
    </Page>
  );
}
