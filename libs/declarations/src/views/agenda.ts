import { type IsoDate } from '@rollbook/conventions';
import { type Facts } from '../facts/facts';

/** The command that deals with something, as far as it can be filled in. */
export interface Remedy {
  readonly command: string;
  readonly fields: Readonly<Record<string, string | number | undefined>>;
}

/** Something that is due. `kind`, `subject` and `due` together tell it from every other item. */
export interface AgendaItem extends Partial<Remedy> {
  readonly due: IsoDate;
  /** "roll", "auction", "coupon", "expiry", "rebalance", "missing-input", … */
  readonly kind: string;
  readonly subject: string;
  /** What to do, in a sentence. */
  readonly detail: string;
}

/** What is still open on `asOf`, however old, and what falls due by `through`. */
export type Agenda = (facts: Facts, asOf: IsoDate, through: IsoDate) => readonly AgendaItem[];

export function dueStatus(due: IsoDate, asOf: IsoDate): 'overdue' | 'due' | 'upcoming' {
  if (due === asOf) return 'due';
  return due < asOf ? 'overdue' : 'upcoming';
}
