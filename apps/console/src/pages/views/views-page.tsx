import { viewPath } from '../../address/paths';
import { inWords } from '../../format/words';
import { useSession } from '../../session/session';
import { Page } from '../../ui/page';
import { Directory, DirectoryFilter } from '../directory';

export function ViewsPage() {
  const { views } = useSession().catalogue;
  return (
    <Page
      title="Views"
      summary="Every table that your role may read, with all of its columns."
      actions={<DirectoryFilter label="Filter views" />}
    >
      <Directory
        entries={views.map(({ name, area, summary }) => ({ area, title: inWords(name), summary, to: viewPath(name) }))}
      />
    </Page>
  );
}
