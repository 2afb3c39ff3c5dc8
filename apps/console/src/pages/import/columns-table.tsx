import { type FileSummary, type ImportKindEntry, type Schema } from '@rollbook/client';
import { useState } from 'react';
import { figure } from '../../format/figures';
import { labelOf } from '../../format/words';
import { valuesOf } from '../../forms/form-value';
import { type ColumnChoice, type ColumnChoices, UNREAD, withChoice } from './column-choices';

type ColumnReport = FileSummary['columns'][number];

/** A wide file shows this many columns at first, besides any that need an answer. */
const FEW_COLUMNS = 24;
const USES = {
  read: ['good', 'read'],
  checked: ['info', 'checked'],
  harmless: ['plain', 'not needed'],
  ignored: ['plain', 'left unread'],
  unsettled: ['bad', 'say what it is'],
} as const;

/** These hold digits, but measure nothing. */
const WITHOUT_UNIT = new Set(['series', 'version', 'tenor', 'tranche', 'trade', 'externalId', 'redCode']);

function fieldInWords(field: string): string {
  const { label, unit } = labelOf(field);
  return unit === undefined ? label : `${label}, ${unit}`;
}

interface ColumnsTableProps {
  readonly columns: readonly ColumnReport[];
  readonly entry: ImportKindEntry;
  readonly allOptions: Schema;
  readonly choices: ColumnChoices;
  readonly isDisabled?: boolean;
  readonly onChange: (choices: ColumnChoices) => void;
}

function ColumnRow(props: ColumnsTableProps & { column: ColumnReport }) {
  const { column, entry, allOptions, choices, isDisabled, onChange } = props;
  const { letter, heading, use, field, unit, example } = column;
  const choice = choices[letter] ?? {};
  const choose = (next: ColumnChoice): void => onChange(withChoice(choices, letter, next));
  const units = valuesOf(allOptions.properties?.units ?? {})?.enum ?? [];
  const [tone, words] = use === null ? ['plain', 'not reached'] : USES[use];
  const name = heading || `column ${letter}`;
  const asFound = field === null ? (use === 'read' ? 'Values' : '') : fieldInWords(field);
  const isFigure =
    !WITHOUT_UNIT.has(choice.field ?? field ?? '') &&
    /\d/.test(example ?? '') &&
    !/^\d+[-/.]\w+[-/.]\d+/.test(example ?? '') &&
    !/^[a-z]{2}/i.test(example ?? '');
  return (
    <tr>
      <th scope="row">
        <span className="faint letter">{letter}</span> <strong>{heading}</strong>
      </th>
      <td className="example">{example}</td>
      <td>
        <select
          className="input"
          aria-label={`Read ${name} as`}
          aria-invalid={use === 'unsettled'}
          disabled={isDisabled}
          value={choice.field ?? ''}
          onChange={({ target }) => choose({ field: target.value || undefined })}
        >
          <option value="">{choice.field === undefined ? asFound : 'As recognised'}</option>
          <option value={UNREAD}>Leave it unread</option>
          <optgroup label="Read it as">
            {entry.fields?.map((each) => (
              <option key={each} value={each}>
                {fieldInWords(each)}
              </option>
            ))}
          </optgroup>
        </select>
      </td>
      <td>
        {(isFigure || unit !== null) && choice.field !== UNREAD && (
          <select
            className="input"
            aria-label={`Unit of ${name}`}
            disabled={isDisabled}
            value={choice.unit ?? ''}
            onChange={({ target }) => choose({ unit: target.value || undefined })}
          >
            <option value="">{choice.unit === undefined ? unit : 'As recognised'}</option>
            {units.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        )}
      </td>
      <td>
        <span className={`badge tone-${tone}`}>{words}</span>
      </td>
    </tr>
  );
}

/** Each column of the file with what it was read as, which can be changed here. */
export function ColumnsTable(props: ColumnsTableProps) {
  const [showsAll, setShowsAll] = useState(false);
  const filled = props.columns.filter(({ heading, example }) => heading !== '' || example !== null);
  const isShown = ({ letter, use }: ColumnReport, index: number): boolean =>
    showsAll || index < FEW_COLUMNS || use === 'unsettled' || letter in props.choices;
  const shown = filled.filter(isShown);
  return (
    <div className="file-columns">
      <table className="sheet" aria-label="Columns">
        <thead>
          <tr>
            <th>Column</th>
            <th>First value</th>
            <th>Read as</th>
            <th>Unit</th>
            <th>Outcome</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((column) => (
            <ColumnRow key={column.letter} column={column} {...props} />
          ))}
        </tbody>
      </table>
      {shown.length < filled.length && (
        <button type="button" className="button quiet small" onClick={() => setShowsAll(true)}>
          Show all {figure(filled.length)} columns
        </button>
      )}
    </div>
  );
}
