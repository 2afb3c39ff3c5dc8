import { figureOfKind } from '../../format/places';
import { Message } from '../../ui/message';
import { type MissingInputRow } from './missing-input';

/** The last value on record for a missing input, with its date. */
export function LastValueCell({ input: { lastValue, lastDate, valueField } }: { input: MissingInputRow }) {
  return (
    <td className="figure" title={lastValue}>
      {lastValue === '' ? <span className="faint">none</span> : figureOfKind(valueField, lastValue)}
      <small>{lastDate}</small>
    </td>
  );
}

interface RemarksRowProps {
  readonly id?: string;
  readonly text: string;
  readonly isRefusal: boolean;
  readonly tabIndex?: number;
}

/** What the preview said of the row above, across all four columns. */
export function RemarksRow({ id, text, isRefusal, tabIndex }: RemarksRowProps) {
  return (
    <tr>
      <td colSpan={4} className="remarks">
        <div id={id} className={isRefusal ? 'tone-bad' : 'tone-warn'}>
          <Message text={text} tabIndex={tabIndex} />
        </div>
      </td>
    </tr>
  );
}
