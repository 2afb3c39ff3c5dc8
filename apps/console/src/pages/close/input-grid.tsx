import { type ClipboardEvent, Fragment, type KeyboardEvent, useId } from 'react';
import { isPlainNumber, negated, signedFigure, sumFigures } from '../../format/figures';
import { inWords, textOf } from '../../format/words';
import { CommandLink } from '../../writing/command-link';
import { type MissingInputRow, type TypedValues } from './missing-input';
import { type ClosingLine } from './preview-closing';
import { LastValueCell, RemarksRow } from './sheet-parts';

const ROW_STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, Enter: 1, ArrowUp: -1 };

function stepToRow(event: KeyboardEvent<HTMLInputElement>): void {
  const step = ROW_STEPS[event.key];
  if (step === undefined) return;
  event.preventDefault();
  const cells = [...(event.currentTarget.closest('table')?.querySelectorAll('input') ?? [])];
  const next = cells[cells.indexOf(event.currentTarget) + (event.shiftKey ? -step : step)];
  next?.focus();
  next?.select();
}

function moveOf(value: string, last: string): string | undefined {
  if (last === '' || !isPlainNumber(value)) return undefined;
  return signedFigure(sumFigures([value, negated(last)]));
}

function neededFor({ benchmarks, isForMarks }: MissingInputRow): string {
  return [...benchmarks, ...(isForMarks ? ['marks'] : [])].join(', ');
}

interface InputRowProps {
  readonly input: MissingInputRow;
  readonly day: string;
  readonly text: string;
  /** What the preview said of it. */
  readonly line: ClosingLine | undefined;
  readonly isFirst: boolean;
  readonly onType: (text: string) => void;
  readonly onPaste: (event: ClipboardEvent) => void;
}

function InputRow({ input, day, text, line, isFirst, onType, onPaste }: InputRowProps) {
  const { name, date, unit, lastValue, command, fields, valueField } = input;
  const remarksId = useId();
  const value = isPlainNumber(text.trim()) ? text.trim() : textOf(line?.command[valueField] as string | undefined);
  const remarks = line?.refusal === undefined ? (line?.warnings ?? []) : [line.refusal];
  const isRefused = line?.refusal !== undefined;
  return (
    <>
      <tr className={remarks.length > 0 ? 'remarked' : undefined}>
        <th scope="row">
          <CommandLink type={command} fields={fields} className="quiet" tabIndex={-1}>
            {name}
          </CommandLink>
          {date !== day && <span className="badge tone-info">for {date}</span>}
          <small>{neededFor(input)}</small>
        </th>
        <LastValueCell input={input} />
        <td className="entry">
          <div className="echoed">
            <input
              className="input figure"
              inputMode="decimal"
              autoComplete="off"
              autoFocus={isFirst}
              aria-label={date === day ? name : `${name} for ${date}`}
              aria-invalid={isRefused}
              aria-describedby={remarks.length > 0 ? remarksId : undefined}
              value={text}
              onChange={({ target }) => onType(target.value)}
              onKeyDown={stepToRow}
              onPaste={onPaste}
            />
            <span className="faint">{unit}</span>
          </div>
        </td>
        <td className="figure move">
          {moveOf(value, lastValue)}
          {value !== text.trim() && isPlainNumber(value) && <small>read as {value}</small>}
        </td>
      </tr>
      {remarks.length > 0 && <RemarksRow id={remarksId} text={remarks.join(' ')} isRefusal={isRefused} tabIndex={-1} />}
    </>
  );
}

interface InputGridProps {
  readonly day: string;
  readonly inputs: readonly MissingInputRow[];
  readonly values: TypedValues;
  readonly lines: readonly ClosingLine[];
  readonly onType: (values: TypedValues) => void;
  /** With the text of several cells, and the row that had the focus. */
  readonly onPasteCells: (text: string, index: number) => void;
}

/** One cell to type in for each missing input. Enter and the arrows move between them, as in a spreadsheet. */
export function InputGrid({ day, inputs, values, lines, onType, onPasteCells }: InputGridProps) {
  const onPaste = (event: ClipboardEvent, index: number): void => {
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\r\n]/.test(text.trimEnd())) return;
    event.preventDefault();
    onPasteCells(text, index);
  };
  return (
    <table className="sheet" aria-label="Missing inputs">
      <thead>
        <tr>
          <th>Input</th>
          <th className="figure">Last</th>
          <th>New value</th>
          <th className="figure">Move</th>
        </tr>
      </thead>
      <tbody>
        {inputs.map((input, index) => (
          <Fragment key={input.id}>
            {input.kind !== inputs[index - 1]?.kind && (
              <tr className="group">
                <th colSpan={4} scope="colgroup">
                  {inWords(input.kind).replace(/y$/, 'ie')}s
                </th>
              </tr>
            )}
            <InputRow
              input={input}
              day={day}
              text={values[input.id] ?? ''}
              line={values[input.id]?.trim() ? lines.find(({ id }) => id === input.id) : undefined}
              isFirst={index === 0}
              onType={(text) => onType({ [input.id]: text })}
              onPaste={(event) => onPaste(event, index)}
            />
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}
