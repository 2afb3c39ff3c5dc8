import { type FileSummary, type ImportKindEntry, RollbookError, type Schema } from '@rollbook/client';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { type Fields, fieldsInput, withOnly } from '../../forms/form-value';
import { problemsOf } from '../../forms/problems';
import { SchemaFields } from '../../forms/schema-fields';
import { understand } from '../../forms/understood';
import { useSession } from '../../session/session';
import { PreviewForm } from '../../writing/preview-form';
import { PreviewPanel } from '../../writing/preview-panel';
import { useTwoSteps } from '../../writing/two-steps';
import { type ChosenFile } from './chosen-file';
import { type ColumnChoices, optionsOf } from './column-choices';
import { ColumnsTable } from './columns-table';
import { AllOptionsButton, optionsFor, optionsNamedBy } from './file-options';
import { WhatWasRead } from './what-was-read';

interface ImportFormProps {
  readonly chosen: ChosenFile;
  readonly entry: ImportKindEntry;
  readonly allOptions: Schema;
  /** The names of a workbook's sheets. Other files have none. */
  readonly sheets: readonly string[];
  readonly actions: ReactNode;
  readonly onRecorded?: () => void;
  /** The fields that come before the options. */
  readonly children: ReactNode;
}

/** Previews and records a file as one kind. An option comes into sight once a refusal asks for it, and the others on request. */
export function ImportForm({ chosen, entry, allOptions, sheets, actions, onRecorded, children }: ImportFormProps) {
  const { client } = useSession();
  const [fields, setFields] = useState<Fields>({});
  const [choices, setChoices] = useState<ColumnChoices>({});
  const [file, setFile] = useState<FileSummary>();
  const [askedFor, setAskedFor] = useState<readonly string[]>(sheets.length > 1 ? ['sheet'] : []);
  const [showsAll, setShowsAll] = useState(false);
  const { kind } = entry;
  const owner = { file: kind };
  const offered = optionsFor(entry, allOptions);
  const sheet = sheets.length > 0 && { sheet: { ...offered.properties?.sheet, enum: sheets } };
  const schema = { ...offered, properties: { ...offered.properties, ...sheet } };
  const typed = fieldsInput(schema, fields);

  // Options are read once, so that "today" stays the day that was previewed.
  const [understood] = useState(() => new Map<string, Record<string, unknown>>());
  const steps = useTwoSteps(JSON.stringify([chosen.turn, typed, choices]), async (dryRun) => {
    try {
      const given = understood.get(JSON.stringify(typed)) ?? (await understand(client, owner, typed));
      understood.set(JSON.stringify(typed), given);
      const options = { ...given, ...optionsOf(choices) };
      const report = await client.importFile({
        kind,
        bytes: await chosen.bytes,
        fileName: chosen.name,
        options,
        dryRun,
      });
      setFile(report.file);
      if (report.status === 'recorded' && !dryRun) onRecorded?.();
      return report;
    } catch (error) {
      if (!(error instanceof RollbookError)) throw error;
      setFile((last) => error.file ?? last);
      setAskedFor((names) => [...names, ...optionsNamedBy(error)]);
      throw error;
    }
  });
  const previewAtOnce = useEffectEvent(steps.askPreview);
  useEffect(() => {
    previewAtOnce();
  }, [chosen, choices]);

  const tools = (
    <>
      <AllOptionsButton showsAll={showsAll} onChange={setShowsAll} />
      {actions}
    </>
  );
  const columns = file && (
    <ColumnsTable
      columns={file.columns}
      entry={entry}
      allOptions={allOptions}
      choices={choices}
      isDisabled={steps.isBarred || steps.write.isPending}
      onChange={setChoices}
    />
  );
  return (
    <div className="stack">
      <PreviewForm title={chosen.name} steps={steps} actions={tools} below={columns}>
        {children}
        <SchemaFields
          schema={withOnly(schema, (name) => showsAll || askedFor.includes(name) || name in fields)}
          owner={owner}
          fields={fields}
          onChange={setFields}
          problems={problemsOf(steps.error).filter(({ line }) => line === undefined)}
        />
      </PreviewForm>
      <PreviewPanel
        steps={steps}
        hint="A preview shows what was read and skipped, and every figure that would change."
        lead={(report) => <WhatWasRead file={report.file} />}
        staysInPlace
      />
    </div>
  );
}
