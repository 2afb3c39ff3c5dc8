import { type CatalogueListing } from '@rollbook/client';
import { type Routes, type Section } from './section';

/** Each folder of pages declares its addresses, and any entry in the rail, in its own routes.ts. */
const FOLDERS = Object.values(
  import.meta.glob<{ routes: Routes; section?: Section }>('../pages/*/routes.ts', { eager: true }),
);

export const ROUTES = FOLDERS.flatMap(({ routes }) => Object.entries(routes));

const SECTIONS = FOLDERS.flatMap(({ section }) => section ?? []).sort((a, b) => a.order - b.order);

export const sectionsOpenTo = (catalogue: CatalogueListing): Section[] =>
  SECTIONS.filter(({ isOpenTo }) => isOpenTo(catalogue));

export const sectionAt = (pathname: string): Section | undefined =>
  SECTIONS.find(({ path }) => `${pathname}/`.startsWith(`${path}/`));
