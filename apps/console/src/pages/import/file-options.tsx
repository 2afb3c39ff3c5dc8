import { type ImportKindEntry, type Schema } from '@rollbook/client';
import { withOnly } from '../../forms/form-value';
import { problemsOf } from '../../forms/problems';

/** The options that the table of columns sets. */
const SET_BY_COLUMNS = ['columns', 'ignore', 'units'];

/** The options that a form offers for a kind of file. */
export const optionsFor = (entry: ImportKindEntry, allOptions: Schema): Schema =>
  withOnly(allOptions, (name) => entry.options.includes(name) && !SET_BY_COLUMNS.includes(name));

/** The options that a refusal is about, or offers as a way out: "--date-order" is dateOrder. */
export function optionsNamedBy(error: Error): string[] {
  const problems = problemsOf(error);
  const flags = [error, ...problems].flatMap(({ message }) => message.match(/(?<=--)[a-z][a-z-]+/g) ?? []);
  return [
    ...problems.flatMap(({ field }) => field ?? []),
    ...flags.map((flag) => flag.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())),
  ];
}

export function AllOptionsButton({ showsAll, onChange }: { showsAll: boolean; onChange: (showsAll: boolean) => void }) {
  return (
    <button type="button" className="button quiet small" aria-expanded={showsAll} onClick={() => onChange(!showsAll)}>
      {showsAll ? 'Fewer options' : 'All options'}
    </button>
  );
}
