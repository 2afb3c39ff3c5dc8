import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import { type ReactNode } from 'react';
import { worded } from './message';
import { isAboutMissingInput, MissingChip } from './missing-chip';

const ICONS = { good: CircleCheck, warn: TriangleAlert, bad: CircleAlert, info: Info };

export type Tone = keyof typeof ICONS;

export function Notice({ tone, action, children }: { tone: Tone; action?: ReactNode; children: ReactNode }) {
  const Icon = ICONS[tone];
  return (
    <div className={`notice tone-${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon />
      <div>{worded(children)}</div>
      {action}
    </div>
  );
}

/** Notes about missing inputs can be many and long, so they are gathered behind a chip. */
export function Notes({ notes, tone = 'warn' }: { notes: readonly string[]; tone?: Tone }) {
  const missing = notes.filter(isAboutMissingInput);
  const others = notes.filter((note) => !isAboutMissingInput(note));
  return (
    <>
      {others.length > 0 && <Notice tone={tone}>{others.join('\n')}</Notice>}
      {missing.length > 0 && (
        <div className="chip-line">
          <MissingChip text={missing.join('\n')} />
        </div>
      )}
    </>
  );
}
