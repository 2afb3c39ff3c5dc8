import { useSelections } from '../address/address';

/** What is typed goes straight into the address, under `name`. */
export function FilterInput({ name, label }: { name: string; label: string }) {
  const [selections, select] = useSelections();
  return (
    <input
      className="input filter"
      type="search"
      placeholder="Filter"
      aria-label={label}
      value={selections[name] ?? ''}
      onChange={({ target }) => select({ [name]: target.value })}
    />
  );
}
