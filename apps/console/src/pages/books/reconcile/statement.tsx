import { type ImportKindEntry, RollbookError, type Schema } from '@rollbook/client';
import { type ReactNode, useState } from 'react';
import { useReading } from '../../../data/readings';
import { type Fields, fieldsInput, withOnly } from '../../../forms/form-value';
import { problemsOf } from '../../../forms/problems';
import { SchemaFields } from '../../../forms/schema-fields';
import { understand } from '../../../forms/understood';
import { Panel } from '../../../ui/panel';
import { type ChosenFile } from '../../import/chosen-file';
import { type ColumnChoices, optionsOf } from '../../import/column-choices';
import { ColumnsTable } from '../../import/columns-table';
import { FileButton } from '../../import/drop-zone';
import { AllOptionsButton, optionsFor, optionsNamedBy } from '../../import/file-options';
import { WhatWasRead } from '../../import/what-was-read';
import { BreaksPanel } from './breaks-panel';

/** The options that say what a statement covers, which are on show from the start. */
const COVERAGE = ['book', 'counterparty', 'since'];

interface StatementProps {
  readonly chosen: ChosenFile;
  readonly entry: ImportKindEntry;
  readonly allOptions: Schema;
  readonly onFile: (file: File) => void;
  /** The fields that come before the options. */
  readonly children: ReactNode;
}

/** A file's options, its breaks and how it was read. It is reconciled again as the log grows, so a mended break goes away. */
export function Statement({ chosen, entry, allOptions, onFile, children }: StatementProps) {
  const [fields, setFields] = useState<Fields>({});
  const [applied, setApplied] = useState({});
  const [choices, setChoices] = useState<ColumnChoices>({});
  const [showsAll, setShowsAll] = useState(false);
  const { kind } = entry;
  const owner = { statement: kind };
  const schema = optionsFor(entry, allOptions);

  const query = useReading(['reconciliation', chosen.turn, kind, applied, choices], async (client, times) => {
    const options = { ...(await understand(client, owner, applied)), ...optionsOf(choices) };
    const request = { kind, bytes: await chosen.bytes, fileName: chosen.name, options };
    const found = await client.reconcile({ ...request, ...times });
    return { ...found, request: { ...request, asOf: found.asOf, knownAt: found.knownAt } };
  });
  const { error } = query;
  const file = error instanceof RollbookError ? error.file : query.data?.file;
  const shown = [...COVERAGE, ...Object.keys(fields), ...(error ? optionsNamedBy(error) : [])];
  const tools = (
    <>
      <AllOptionsButton showsAll={showsAll} onChange={setShowsAll} />
      <FileButton onFile={onFile}>Another file</FileButton>
    </>
  );
  return (
    <div className="stack">
      <form
        className="preview-form"
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          setApplied(fieldsInput(schema, fields));
        }}
      >
        <Panel title={chosen.name} actions={tools}>
          <fieldset>
            {children}
            <SchemaFields
              schema={withOnly(schema, (name) => showsAll || shown.includes(name))}
              owner={owner}
              fields={fields}
              onChange={setFields}
              problems={problemsOf(error).filter(({ line }) => line === undefined)}
            />
          </fieldset>
          <footer>
            <button className="button">Reconcile</button>
            <span className="faint">Reconciling writes nothing.</span>
          </footer>
        </Panel>
      </form>
      <BreaksPanel query={query} />
      {file && (
        <Panel title="How the file was read">
          {query.isSuccess && <WhatWasRead file={file} />}
          <ColumnsTable
            columns={file.columns}
            entry={entry}
            allOptions={allOptions}
            choices={choices}
            onChange={setChoices}
          />
        </Panel>
      )}
    </div>
  );
}
