import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useSession } from '../../session/session';
import { Loading } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { Panel } from '../../ui/panel';
import { type ChosenFile } from './chosen-file';
import { FileButton } from './drop-zone';
import { ImportForm } from './import-form';
import { KindField } from './kind-field';
import './import.css';

interface FileImportProps {
  readonly chosen: ChosenFile;
  /** The kind that the page was asked for. It counts unless the file is plainly of another. */
  readonly expected?: string;
  readonly actions?: ReactNode;
  readonly onFile: (file: File) => void;
  readonly onRecorded?: () => void;
}

/** Recognises what a file holds, and previews it as that. Give it the file's name as its key, so that a mended file keeps its options. */
export function FileImport({ chosen, expected, actions, onFile, onRecorded }: FileImportProps) {
  const { client, catalogue } = useSession();
  const [picked, setPicked] = useState<string>();
  const recognition = useQuery({
    queryKey: ['recognition', chosen.turn],
    queryFn: async () => client.recogniseFile({ bytes: await chosen.bytes }),
    placeholderData: (last) => last,
    gcTime: 0,
    meta: { isSettled: true },
  });
  if (!catalogue.imports) return null;
  const { kinds, options } = catalogue.imports;
  const fitting: readonly string[] = recognition.data?.kinds ?? [];
  const kind = picked ?? fitting.find((each) => each === expected) ?? fitting[0] ?? expected;
  const entry = kinds.find((each) => each.kind === kind);
  const tools = (
    <>
      <FileButton onFile={onFile}>Another file</FileButton>
      {actions}
    </>
  );
  const isRecognised = kind !== undefined && fitting.includes(kind);
  const kindField = <KindField kinds={kinds} chosen={entry} isRecognised={isRecognised} onChoose={setPicked} />;
  if (entry && recognition.isSuccess) {
    return (
      <ImportForm
        key={entry.kind}
        chosen={chosen}
        entry={entry}
        allOptions={options}
        sheets={recognition.data.sheets}
        actions={tools}
        onRecorded={onRecorded}
      >
        {kindField}
      </ImportForm>
    );
  }
  return (
    <div className="preview-form">
      <Panel title={chosen.name} actions={tools}>
        {recognition.isPending && <Loading />}
        {recognition.isError && <Notice tone="bad">{recognition.error.message}</Notice>}
        {recognition.isSuccess && <fieldset>{kindField}</fieldset>}
      </Panel>
    </div>
  );
}
