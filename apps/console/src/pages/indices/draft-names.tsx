import { type Row } from '@rollbook/client';
import { useState } from 'react';
import { counted } from '../../format/figures';
import { textOf } from '../../format/words';
import { type Fields, fieldsInput, withOnly } from '../../forms/form-value';
import { SchemaFields } from '../../forms/schema-fields';
import { commandIn, useSession } from '../../session/session';
import { type ColumnDisplays, columnNames } from '../../table/columns';
import { useActions } from '../../table/event-actions';
import { type Ticks } from '../../table/ticks';
import { ViewPanel } from '../../table/view-panel';
import { BatchDialog } from '../../writing/batch-dialog';
import { CommandLink, useMayIssue } from '../../writing/command-link';
import { TickBar } from '../../writing/tick-bar';
import { type SeriesKeys } from './display';

const COLUMNS = columnNames('entity change ground vote awaitsAuction weightPct redCode tier obligation isin undo');
const DISPLAY: ColumnDisplays = {
  entity: { label: 'Name' },
  awaitsAuction: {
    label: 'Pending',
    cell: ({ awaitsAuction }) => awaitsAuction && <span className="badge tone-warn">awaits an auction</span>,
  },
  tier: { isMinor: true },
  isin: { isMinor: true },
};
const UNDO = {
  undo: {
    label: 'Action',
    cell: ({ position, change }: Row, tabIndex: number) =>
      position !== null && (
        <CommandLink type="Void" fields={{ position }} className="" tabIndex={tabIndex}>
          Undo the {change}
        </CommandLink>
      ),
  },
};

interface ExclusionProps {
  readonly keys: SeriesKeys;
  readonly names: readonly string[];
  readonly onWritten: () => void;
  readonly onClose: () => void;
}

function ExclusionDialog({ keys, names, ...dialog }: ExclusionProps) {
  const schema = withOnly(commandIn(useSession().catalogue, 'ExcludeName')?.schema ?? {}, (name) => name === 'ground');
  const [fields, setFields] = useState<Fields>({});
  const given = fieldsInput(schema, fields);
  return (
    <BatchDialog
      title={`Exclude ${counted(names.length, 'name')}`}
      commands={names.map((entity) => ({ type: 'ExcludeName', ...keys, entity, ...given }))}
      isReady={'ground' in given}
      hint="A preview shows the draft without them."
      {...dialog}
    >
      <SchemaFields schema={schema} fields={fields} onChange={setFields} />
    </BatchDialog>
  );
}

/** The names of a draft. While it is open, those that are ticked can be excluded together. */
export function DraftNames({ keys, isOpen }: { keys: SeriesKeys; isOpen: boolean }) {
  const [ticked, setTicked] = useState<readonly string[]>([]);
  const [excluding, setExcluding] = useState<readonly string[]>();
  const [mayExclude, undo] = [useMayIssue()('ExcludeName') && isOpen, useActions(UNDO)];
  const ticks: Ticks<Row> = {
    isTicked: ({ entity }) => ticked.includes(textOf(entity)),
    onTick(rows, isTicked) {
      const names = rows.map(({ entity }) => textOf(entity));
      setTicked([...ticked.filter((name) => !names.includes(name)), ...(isTicked ? names : [])]);
    },
    labelOf: ({ entity }) => `Tick ${textOf(entity)}`,
    mayTick: ({ change }) => change === null,
  };
  const clear = (): void => setTicked([]);
  return (
    <>
      <ViewPanel
        title="Names in the draft"
        view="draft-names"
        keys={keys}
        show={COLUMNS}
        display={DISPLAY}
        extras={isOpen ? undo : undefined}
        ticks={mayExclude ? ticks : undefined}
        order="change"
      />
      {mayExclude && ticked.length > 0 && (
        <TickBar
          summary={counted(ticked.length, 'name')}
          verb="Exclude"
          onGo={() => setExcluding(ticked)}
          onClear={clear}
        />
      )}
      {excluding && (
        <ExclusionDialog keys={keys} names={excluding} onWritten={clear} onClose={() => setExcluding(undefined)} />
      )}
    </>
  );
}
