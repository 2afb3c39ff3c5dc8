import { type Outcome } from '@rollbook/client';
import { ChevronRight } from 'lucide-react';
import { type ReactNode, useId, useMemo } from 'react';
import { counted, figure } from '../format/figures';
import { Notes } from '../ui/notice';
import { arrangeEffects } from './arrange-effects';
import { ChangesGrid } from './changes-grid';
import { EventsGrid } from './events-grid';

/** With more tables than this, some are out of sight, and a list of them all comes first. */
const FEW_EFFECTS = 2;

interface SectionProps {
  readonly id?: string;
  readonly title: string;
  readonly shown: number;
  readonly total: number;
  readonly noun: string;
  readonly children: ReactNode;
}

function Section({ id, title, shown, total, noun, children }: SectionProps) {
  return (
    <details id={id} className={`effect ${noun}s`} open>
      <summary>
        <ChevronRight />
        <h3>{title}</h3>
        <span className="faint">
          {shown < total && `the first ${figure(shown)} of `}
          {counted(total, noun)}
        </span>
      </summary>
      {children}
    </details>
  );
}

/** The warnings, the events, and every figure that changes. */
export function OutcomeDetail({ outcome }: { outcome: Outcome }) {
  const { warnings, events, counts, status } = outcome;
  const id = useId();
  const effects = useMemo(() => arrangeEffects(outcome.effects), [outcome.effects]);
  const warned = warnings.map(({ line, message }) => (line === undefined ? message : `Line ${line}: ${message}`));
  const goTo = (index: number): void => {
    const section = document.getElementById(`${id}-${index}`);
    section?.scrollIntoView();
    section?.querySelector('summary')?.focus();
  };
  return (
    <>
      <Notes notes={warned} />
      {effects.length > FEW_EFFECTS && (
        <div className="contents" role="group" aria-label="Tables that change">
          {effects.map(({ title, total }, index) => (
            <button key={index} type="button" className="badge" onClick={() => goTo(index)}>
              {title} · <strong>{figure(total)}</strong>
            </button>
          ))}
        </div>
      )}
      {events.length > 0 && (
        <Section title="Events" shown={events.length} total={counts.events} noun="event">
          <EventsGrid label="Events" events={events} isRecorded={status === 'recorded'} />
        </Section>
      )}
      {effects.map(({ title, columns, rowKey, changes, total }, index) => (
        <Section key={index} id={`${id}-${index}`} title={title} shown={changes.length} total={total} noun="row">
          <ChangesGrid label={title} columns={columns} rowKey={rowKey} changes={changes} />
        </Section>
      ))}
    </>
  );
}
