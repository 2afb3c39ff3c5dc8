import { useSelections } from '../../address/address';
import { inWords } from '../../format/words';
import { useSession } from '../../session/session';
import { worded } from '../../ui/message';
import { Page } from '../../ui/page';
import { Pairs, Panel } from '../../ui/panel';
import { IMPORT_GUIDE, UNDER_COMMANDS } from '../commands/guides';
import { NotFound } from '../not-found';
import { useChosenFile } from './chosen-file';
import { DropZone } from './drop-zone';
import { FileImport } from './file-import';

export function ImportPage() {
  const { imports } = useSession().catalogue;
  const [{ kind }] = useSelections();
  const [chosen, choose] = useChosenFile();
  if (!imports) return <NotFound />;
  const kinds = Object.fromEntries(imports.kinds.map((each) => [inWords(each.kind), worded(each.summary)]));
  return (
    <Page
      title={IMPORT_GUIDE.title}
      summary="You see how each column was read, and what would change, before anything is written."
      crumbs={UNDER_COMMANDS}
    >
      {chosen ? (
        <FileImport key={chosen.name} chosen={chosen} expected={kind} onFile={choose} />
      ) : (
        <>
          <DropZone onFile={choose} />
          <Panel title="What a file may hold">
            <div className="padded">
              <Pairs look="facts" of={kinds} />
            </div>
          </Panel>
        </>
      )}
    </Page>
  );
}
