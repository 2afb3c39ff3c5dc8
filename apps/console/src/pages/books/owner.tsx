import { useSelections } from '../../address/address';
import { useRows } from '../../data/readings';
import { textOf } from '../../format/words';
import { NO_COUNTERPARTY } from './no-counterparty';

/** The book and the counterparty in the address. Every tab is narrowed to them. */
export function useOwner() {
  const [{ book, counterparty }] = useSelections();
  return { book, counterparty };
}

interface OwnerSelectProps {
  readonly name: 'book' | 'counterparty';
  readonly label: string;
  readonly all: string;
  readonly options: readonly string[];
}

function OwnerSelect({ name, label, all, options }: OwnerSelectProps) {
  const [{ [name]: chosen = '' }, select] = useSelections();
  const names = new Set([chosen, ...options]);
  return (
    <select
      className="input book"
      aria-label={label}
      value={chosen}
      onChange={({ target }) => select({ [name]: target.value })}
    >
      <option value="">{all}</option>
      {[...names]
        .filter(Boolean)
        .sort()
        .map((each) => (
          <option key={each}>{each}</option>
        ))}
    </select>
  );
}

export function OwnerSelects({ isByBookOnly = false }: { isByBookOnly?: boolean }) {
  const books = useRows('books').map(({ book }) => textOf(book));
  const counterparties = useRows('counterparties').map(({ counterparty }) => textOf(counterparty));
  return (
    <>
      <OwnerSelect name="book" label="Book" all="All books" options={books} />
      {!isByBookOnly && (
        <OwnerSelect
          name="counterparty"
          label="Counterparty"
          all="All counterparties"
          options={[NO_COUNTERPARTY, ...counterparties]}
        />
      )}
    </>
  );
}
