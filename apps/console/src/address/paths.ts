import { type Cell } from '@rollbook/client';
import { address, type Selections } from './address';

type Name = Cell | undefined;

const part = (name: Name): string => encodeURIComponent(name ?? '');

export const familyPath = (family: Name): string => `/indices/${part(family)}`;
export const seriesPath = ({ family, series }: Selections): string => `${familyPath(family)}/${part(series)}`;
/** Names that users choose go in the query: in a path, a name such as ".." would lead elsewhere. */
export const benchmarkPath = (benchmark: Name, more: Selections = {}): string =>
  address('/benchmarks/levels', { benchmark, ...more });
export const tradePath = (trade: Name): string => address('/books/trade', { trade });
export const entityPath = (entity: Name): string => address('/indices/name', { entity });
export const commandPath = (type: Name, fields: Selections = {}): string => address(`/commands/${part(type)}`, fields);
export const proposalPath = (proposal: Name): string => `/approvals/${part(proposal)}`;
export const eventPath = (position: Name): string => `/audit/events/${part(position)}`;
export const viewPath = (view: Name, keys: Selections = {}): string => address(`/views/${part(view)}`, keys);
export const explanationPath = (figure: string, keys: Selections): string =>
  address('/audit/explain', { figure, ...keys });
