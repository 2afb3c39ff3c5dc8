import { Table2 } from 'lucide-react';
import { type Routes, type Section } from '../../shell/section';
import { ViewPage } from './view-page';
import { ViewsPage } from './views-page';

export const section: Section = {
  title: 'Views',
  path: '/views',
  order: 80,
  key: 'v',
  isOpenTo: () => true,
  icon: Table2,
};

export const routes: Routes = { '/views': ViewsPage, '/views/:view': ViewPage };
