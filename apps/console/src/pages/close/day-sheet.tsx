import { type Row } from '@rollbook/client';
import { CircleCheck } from 'lucide-react';
import { useMemo, useState } from 'react';
import { Download } from '../../table/download';
import { Empty } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { Panel } from '../../ui/panel';
import { useChosenFile } from '../import/chosen-file';
import { FileButton } from '../import/drop-zone';
import { FileImport } from '../import/file-import';
import { InputGrid } from './input-grid';
import { LevelsPanel } from './levels-panel';
import { MarksPanel } from './marks-panel';
import { missingInputOf, type TypedValues } from './missing-input';
import { placePasted } from './paste';
import { isAccepted } from './preview-closing';
import { PublishBar } from './publish-bar';
import { useClosing } from './use-closing';

interface DaySheetProps {
  readonly day: string;
  /** Rows of the missing-inputs and benchmarks views, as of the day. */
  readonly missing: readonly Row[];
  readonly benchmarks: readonly Row[];
}

/** The day's missing inputs beside what follows from them. A file in hand takes their place until it is recorded or put away. */
export function DaySheet({ day, missing, benchmarks }: DaySheetProps) {
  const inputs = useMemo(() => missing.map(missingInputOf), [missing]);
  const [values, setValues] = useState<TypedValues>({});
  const [pasteFault, setPasteFault] = useState<string>();
  const [imported, setImported] = useState<string>();
  const [chosen, choose] = useChosenFile();
  const closing = useClosing(day, inputs, benchmarks, values);
  const { inputs: lines = [], publications = [], outcome } = closing.preview.data ?? {};
  const entered = new Set(lines.filter(isAccepted).map(({ id }) => id));

  const onType = (typed: TypedValues, fault?: string): void => {
    setValues((before) => ({ ...before, ...typed }));
    setPasteFault(fault);
    if (!closing.write.isPending) closing.write.reset();
  };
  const onPasteCells = (text: string, index: number): void => {
    const pasted = placePasted(text, index, inputs);
    if (pasted) onType(pasted.values, pasted.fault);
    else choose(new File([text], 'pasted cells.tsv'));
  };

  if (chosen) {
    const onRecorded = (): void => {
      setImported(chosen.name);
      choose(undefined);
    };
    const back = (
      <button type="button" className="button small" onClick={() => choose(undefined)}>
        Back to the day
      </button>
    );
    return <FileImport key={chosen.name} chosen={chosen} onFile={choose} actions={back} onRecorded={onRecorded} />;
  }
  const tools = (
    <>
      <FileButton onFile={choose} />
      {inputs.length > 0 && <Download view="missing-inputs" asOf={day} />}
    </>
  );
  return (
    <>
      {imported !== undefined && <Notice tone="good">{imported} has been recorded.</Notice>}
      <div className="columns closing">
        <Panel
          title="Missing inputs"
          aside={
            inputs.length > 0 && `${inputs.filter(({ id }) => entered.has(id)).length} of ${inputs.length} entered`
          }
          actions={tools}
        >
          {pasteFault !== undefined && <Notice tone="warn">{pasteFault}</Notice>}
          {inputs.length === 0 ? (
            <Empty>
              <CircleCheck className="up" /> No quote or rate is missing for {day}.
            </Empty>
          ) : (
            <InputGrid
              day={day}
              inputs={inputs}
              values={values}
              lines={lines}
              onType={onType}
              onPasteCells={onPasteCells}
            />
          )}
        </Panel>
        <div className={closing.isCurrent ? 'stack' : 'stack catching-up'}>
          <LevelsPanel
            day={day}
            benchmarks={benchmarks}
            publications={publications}
            inputs={inputs}
            entered={entered}
          />
          <MarksPanel day={day} effects={outcome?.effects ?? []} />
        </div>
      </div>
      <PublishBar closing={closing} onRecorded={() => setValues({})} />
    </>
  );
}
