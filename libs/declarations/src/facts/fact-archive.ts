import { type Fact } from './fact';

/** An event as an archive holds it, which names the one before it by position. */
export type ArchivedEvent = Omit<Fact, 'previous'> & { readonly previous: number | undefined };

/** The name of a group or key, and the positions of the first and the latest event under it. */
export type ArchivedKey = readonly [name: string, first: number, latest: number];

/** The earlier part of a book, kept outside it. It is append-only, and may hold later events than the book has read. */
export interface FactArchive {
  event(logPosition: number): ArchivedEvent;
  /** The position of the latest event under a key. */
  latest(type: string, group: string, key: string): number | undefined;
  keys(type: string, group: string): ArchivedKey[];
  groups(type: string): (readonly [name: string, first: number])[];
  /** The position of the last event about a type of fact, up to a position. */
  lastEventAt(type: string, logPosition: number): number | undefined;
}
