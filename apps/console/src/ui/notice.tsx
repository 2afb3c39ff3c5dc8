import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import { type ReactNode } from 'react';
import { worded } from './message';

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

export function Notes({ notes, tone = 'warn' }: { notes: readonly string[]; tone?: Tone }) {
  return notes.length > 0 && <Notice tone={tone}>{notes.join('\n')}</Notice>;
}
