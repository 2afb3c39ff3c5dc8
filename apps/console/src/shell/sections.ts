import { type CatalogueListing } from '@rollbook/client';
import {
  BookOpen,
  CalendarCheck,
  ChartLine,
  Layers,
  type LucideIcon,
  ScrollText,
  SquarePen,
  Table2,
  UserCheck,
} from 'lucide-react';
import { viewIn } from '../session/session';

export interface Section {
  readonly title: string;
  readonly path: string;
  readonly icon: LucideIcon;
  /** Pressed after G. */
  readonly key: string;
  readonly isOpenTo: (catalogue: CatalogueListing) => boolean;
}

const reads = (view: string) => (catalogue: CatalogueListing) => viewIn(catalogue, view) !== undefined;

const SECTIONS: readonly Section[] = [
  { title: 'Today', path: '/today', icon: CalendarCheck, key: 't', isOpenTo: reads('agenda') },
  { title: 'Indices', path: '/indices', icon: Layers, key: 'i', isOpenTo: reads('series') },
  { title: 'Books', path: '/books', icon: BookOpen, key: 'b', isOpenTo: reads('positions') },
  { title: 'Benchmarks', path: '/benchmarks', icon: ChartLine, key: 'm', isOpenTo: reads('published-levels') },
  { title: 'Commands', path: '/commands', icon: SquarePen, key: 'c', isOpenTo: ({ commands }) => commands.length > 0 },
  { title: 'Approvals', path: '/approvals', icon: UserCheck, key: 'p', isOpenTo: reads('proposals') },
  { title: 'Audit', path: '/audit', icon: ScrollText, key: 'a', isOpenTo: ({ log }) => log !== null },
  { title: 'Views', path: '/views', icon: Table2, key: 'v', isOpenTo: () => true },
];

export const sectionsOpenTo = (catalogue: CatalogueListing): Section[] =>
  SECTIONS.filter(({ isOpenTo }) => isOpenTo(catalogue));

export const sectionAt = (pathname: string): Section | undefined =>
  SECTIONS.find(({ path }) => `${pathname}/`.startsWith(`${path}/`));
