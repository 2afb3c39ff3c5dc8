import { useSelections } from '../../address/address';
import { inWords } from '../../format/words';
import { Field } from '../../forms/field';

/** Picks a view or a figure by name, straight into the address. */
export function EntrySelect({ name, entries }: { name: string; entries: readonly { name: string }[] }) {
  const [selections, select] = useSelections();
  return (
    <Field label={inWords(name)}>
      {(control) => (
        <select
          className="input"
          {...control}
          value={selections[name] ?? ''}
          onChange={({ target }) => select({ [name]: target.value })}
        >
          <option value="" />
          {entries
            .map((entry) => entry.name)
            .sort()
            .map((entry) => (
              <option key={entry} value={entry}>
                {inWords(entry)}
              </option>
            ))}
        </select>
      )}
    </Field>
  );
}
