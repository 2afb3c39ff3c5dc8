import { ScrollText } from 'lucide-react';
import { type Routes, type Section } from '../../shell/section';
import { ComparePage } from './compare-page';
import { EventPage } from './event-page';
import { ExplainPage } from './explain-page';
import { LogPage } from './log-page';
import { VerifyPage } from './verify-page';

export const section: Section = {
  title: 'Audit',
  path: '/audit',
  order: 70,
  key: 'a',
  isOpenTo: ({ log }) => log !== null,
  icon: ScrollText,
};

export const routes: Routes = {
  '/audit': LogPage,
  '/audit/events/:position': EventPage,
  '/audit/compare': ComparePage,
  '/audit/explain': ExplainPage,
  '/audit/verify': VerifyPage,
};
