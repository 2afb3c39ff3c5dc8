import { counted, listed } from '@rollbook/conventions';

/** Names a position: a trade as booked, or a part that came out of it. */
export interface PositionKey {
  readonly trade: string;
  /** "index" for an exercised option's, an entity for a spun-off name, or "index/ENTITY". */
  readonly part?: string;
}

/** As users write it: "T-1", or "T-1/Acme Corp". */
export const positionId = ({ trade, part }: PositionKey): string => (part === undefined ? trade : `${trade}/${part}`);

/** The booked trade that an id belongs to. */
export const tradeOfId = (id: string): string => id.split('/', 1)[0] ?? id;

const IDS_NAMED = 3;

/** "5 positions (T-1, T-2, T-3 and 2 more)" */
export const countedIds = (ids: readonly string[], noun: string): string =>
  `${counted(ids.length, noun)} (${listed(ids, 'and', IDS_NAMED)})`;
