import { type Schema } from '@rollbook/client';
import { figure, isPlainNumber } from '../../format/figures';
import { labelOf } from '../../format/words';

type Input = Readonly<Record<string, unknown>>;

function inWriting(value: unknown, schema: Schema = {}): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'string') return schema.format === 'decimal' && isPlainNumber(value) ? figure(value) : value;
  if (Array.isArray(value)) return value.map((item) => inWriting(item, schema.items)).join('; ');
  const parts = Object.entries((value ?? {}) as Input);
  return parts.map(([name, part]) => `${labelOf(name).label} ${inWriting(part, schema.properties?.[name])}`).join(', ');
}

/** The fields that a correction changes, each as it is recorded and as it is now typed. */
export function OldAndNew({ schema, recorded, typed }: { schema: Schema; recorded: Input; typed: Input }) {
  const changes = Object.entries(schema.properties ?? {})
    .map(([name, field]) => ({ name, was: inWriting(recorded[name], field), is: inWriting(typed[name], field) }))
    .filter(({ was, is }) => was !== is);
  if (changes.length === 0)
    return <p className="old-and-new faint">The form holds what is recorded. Change what is wrong.</p>;
  return (
    <div className="old-and-new">
      <table aria-label="Old and new">
        <thead>
          <tr>
            <th>Field</th>
            <th>Old</th>
            <th>New</th>
          </tr>
        </thead>
        <tbody>
          {changes.map(({ name, was, is }) => (
            <tr key={name}>
              <td>
                {labelOf(name).label} <span className="faint">{labelOf(name).unit}</span>
              </td>
              <td className="figure">{was === '' ? <span className="faint">none</span> : <del>{was}</del>}</td>
              <td className="figure">{is === '' ? <span className="faint">none</span> : <ins>{is}</ins>}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
