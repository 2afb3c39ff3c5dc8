import { decimal, Field, type FieldType, mustBe, Optional, text, Unreadable } from '@rollbook/declarations';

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

export const positionField = (): FieldType => text({ picker: 'trade', maxLength: 500 });
export const bookField = (): FieldType => text({ picker: 'book' });
export const faceField = (): FieldType => decimal({ above: 0 });

export function newTradeField(): FieldType {
  const id = text();
  return {
    schema: id.schema,
    read(input) {
      const value = id.read(input);
      if (value instanceof Unreadable || !String(value).includes('/')) return value;
      return mustBe('an id with no "/", which marks the positions that come out of a trade', input);
    },
  };
}

export class PositionFields {
  @Field(positionField(), 'The id of the position, such as T-1 or T-1/Acme Corp.')
  trade!: string;
}

export class BookFilter {
  @Optional(bookField(), 'Only this book. By default, all.')
  book?: string;
}

export class TradeFilter extends BookFilter {
  @Optional(positionField(), 'Only this exact id: T-1 leaves out T-1/Acme Corp. By default, all.')
  trade?: string;
}
