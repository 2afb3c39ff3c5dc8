import { type ImportKindEntry, type Schema } from '@rollbook/client';
import { useEffect, useEffectEvent, useState } from 'react';
import { address, useSelections } from '../../address/address';
import { inWords } from '../../format/words';
import { type Fields, fieldsInput, withOnly } from '../../forms/form-value';
import { problemsOf } from '../../forms/problems';
import { SchemaFields } from '../../forms/schema-fields';
import { useSession } from '../../session/session';
import { Page } from '../../ui/page';
import { Tabs } from '../../ui/tabs';
import { PreviewForm } from '../../writing/preview-form';
import { PreviewPanel } from '../../writing/preview-panel';
import { useTwoSteps } from '../../writing/two-steps';
import { NotFound } from '../not-found';
import { DropZone } from './drop-zone';
import { FileSummary } from './file-summary';
import { IMPORT_GUIDE, UNDER_COMMANDS } from './guides';

interface Chosen {
  readonly file: File;
  /** Read once, so that what is recorded is what was previewed even if the file then changes on disk. */
  readonly bytes: Promise<ArrayBuffer>;
  readonly turn: number;
}

function ImportForm({ entry: { kind, options: names }, all }: { entry: ImportKindEntry; all: Schema }) {
  const { client } = useSession();
  const [chosen, setChosen] = useState<Chosen>();
  const [fields, setFields] = useState<Fields>({});
  const schema = withOnly(all, (name) => names.includes(name));
  const options = fieldsInput(schema, fields);
  const steps = useTwoSteps(JSON.stringify([kind, chosen?.turn, options]), async (dryRun) => {
    if (!chosen) throw new Error('Choose a file first.');
    const bytes = new Uint8Array(await chosen.bytes);
    return client.importFile({ kind, bytes, fileName: chosen.file.name, options, dryRun });
  });
  const previewAtOnce = useEffectEvent(steps.askPreview);
  useEffect(() => {
    if (chosen) previewAtOnce();
  }, [chosen, kind]);
  const onFile = (file: File) => setChosen({ file, bytes: file.arrayBuffer(), turn: (chosen?.turn ?? 0) + 1 });
  return (
    <div className="stack">
      <PreviewForm title="File" steps={steps} isReady={chosen !== undefined}>
        <DropZone file={chosen?.file} onFile={onFile} />
        <SchemaFields schema={schema} fields={fields} onChange={setFields} problems={problemsOf(steps.error)} />
      </PreviewForm>
      <PreviewPanel
        steps={steps}
        hint="A preview shows what was read and skipped, and every figure that would change."
        lead={({ file }) => <FileSummary file={file} />}
      />
    </div>
  );
}

export function ImportPage() {
  const { imports } = useSession().catalogue;
  const [{ kind }] = useSelections();
  const entry = imports?.kinds.find((each) => each.kind === kind) ?? imports?.kinds[0];
  if (!imports || !entry) return <NotFound />;
  const tabs = imports.kinds.map((each) => ({
    label: inWords(each.kind),
    to: address(IMPORT_GUIDE.path, { kind: each.kind }),
    isCurrent: each === entry,
  }));
  return (
    <Page title={IMPORT_GUIDE.title} summary={entry.summary} crumbs={UNDER_COMMANDS}>
      <Tabs label="What the file holds" tabs={tabs} />
      <ImportForm entry={entry} all={imports.options} />
    </Page>
  );
}
