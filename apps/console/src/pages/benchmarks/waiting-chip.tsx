import { TriangleAlert } from 'lucide-react';
import { useRows } from '../../data/readings';
import { counted } from '../../format/figures';
import { Chip } from '../../ui/chip';
import { MissingChip } from '../../ui/missing-chip';
import { CommandLink } from '../../writing/command-link';
import { missingInputOf } from '../close/missing-input';
import { closePath } from '../close/paths';
import { LastValueCell } from '../close/sheet-parts';
import '../../table/sheet.css';

interface WaitingChipProps {
  readonly benchmark: string;
  /** Why it has stopped, in the server's words. They are shown where the cause is no quote or rate. */
  readonly reason: string;
  readonly tabIndex?: number;
}

/** What a benchmark's next level waits for, as a chip that opens a list. Each input there leads to its own form. */
export function WaitingChip({ benchmark, reason, tabIndex }: WaitingChipProps) {
  const inputs = useRows('missing-inputs')
    .map(missingInputOf)
    .filter(({ benchmarks }) => benchmarks.includes(benchmark));
  if (inputs.length === 0) return <MissingChip text={reason} tabIndex={tabIndex} />;
  const title = `Inputs that ${benchmark} waits for`;
  const days = inputs.map(({ date }) => date).sort();
  const enterAll = (
    <CommandLink type="PublishLevels" to={closePath(days.at(-1))} className="button primary small">
      Enter them all
    </CommandLink>
  );
  const label = (
    <>
      <TriangleAlert /> {counted(inputs.length, 'input')} missing
    </>
  );
  return (
    <Chip label={label} isWarning tabIndex={tabIndex} title={title} actions={enterAll}>
      <table className="sheet" aria-label="Missing inputs">
        <thead>
          <tr>
            <th>Input</th>
            <th>For</th>
            <th className="figure">Last</th>
          </tr>
        </thead>
        <tbody>
          {inputs.map((input) => (
            <tr key={input.id}>
              <th scope="row">
                <CommandLink type={input.command} fields={input.fields} className="" otherwise={input.name}>
                  {input.name}
                </CommandLink>
              </th>
              <td>{input.date}</td>
              <LastValueCell input={input} />
            </tr>
          ))}
        </tbody>
      </table>
    </Chip>
  );
}
