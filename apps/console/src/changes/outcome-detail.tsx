import { type Outcome } from '@rollbook/client';
import { ChevronRight } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { counted, figure } from '../format/figures';
import { Notes } from '../ui/notice';
import { ChangesGrid } from './changes-grid';
import { EventsGrid } from './events-grid';
import { mergeEffects } from './merge-effects';

interface SectionProps {
  readonly title: string;
  readonly shown: number;
  readonly total: number;
  readonly noun: string;
  readonly children: ReactNode;
}

function Section({ title, shown, total, noun, children }: SectionProps) {
  return (
    <details className="effect" open>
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
  const effects = useMemo(() => mergeEffects(outcome.effects), [outcome]);
  const warned = warnings.map(({ line, message }) => (line === undefined ? message : `Line ${line}: ${message}`));
  return (
    <>
      <Notes notes={warned} />
      {events.length > 0 && (
        <Section title="Events" shown={events.length} total={counts.events} noun="event">
          <EventsGrid label="Events" events={events} isRecorded={status === 'recorded'} />
        </Section>
      )}
      {effects.map(({ title, columns, rowKey, changes, total }, index) => (
        <Section key={index} title={title} shown={changes.length} total={total} noun="row">
          <ChangesGrid label={title} columns={columns} rowKey={rowKey} changes={changes} />
        </Section>
      ))}
    </>
  );
}
