import { type ImportKindEntry } from '@rollbook/client';
import { inWords } from '../../format/words';
import { Field } from '../../forms/field';

interface KindFieldProps {
  readonly kinds: readonly ImportKindEntry[];
  /** Undefined while the kind is not known. */
  readonly chosen: ImportKindEntry | undefined;
  readonly isRecognised?: boolean;
  readonly onChoose: (kind: string) => void;
}

/** Says what kind of file it is, and offers the other kinds. */
export function KindField({ kinds, chosen, isRecognised, onChoose }: KindFieldProps) {
  return (
    <Field
      label="The file holds"
      help={chosen && `${isRecognised ? 'Recognised from its content. ' : ''}${chosen.summary}`}
      fault={chosen ? undefined : 'Its content does not tell. Choose what it holds.'}
    >
      {(control) => (
        <select
          className="input"
          {...control}
          value={chosen?.kind ?? ''}
          onChange={({ target }) => onChoose(target.value)}
        >
          {!chosen && <option value="" />}
          {kinds.map(({ kind }) => (
            <option key={kind} value={kind}>
              {inWords(kind)}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
