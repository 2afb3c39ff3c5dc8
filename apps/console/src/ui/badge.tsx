import { type Tone } from './notice';

const TONES: Readonly<Record<string, Tone>> = {
  added: 'good',
  approved: 'good',
  settled: 'good',
  included: 'good',
  inclusion: 'good',
  changed: 'info',
  'on-the-run': 'info',
  due: 'warn',
  pending: 'warn',
  stale: 'warn',
  waiting: 'warn',
  differs: 'bad',
  excluded: 'bad',
  exclusion: 'bad',
  lapsed: 'bad',
  overdue: 'bad',
  rejected: 'bad',
  removed: 'bad',
  revoked: 'bad',
};

/** A state, in the one colour that it has on every page. */
export function Badge({ state }: { state: string }) {
  const tone = TONES[state];
  return <span className={tone ? `badge tone-${tone}` : 'badge'}>{state}</span>;
}
