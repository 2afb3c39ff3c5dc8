import { Layers } from 'lucide-react';
import { reads, type Routes, type Section } from '../../shell/section';
import { EntityPage } from './entity-page';
import { FamilyPage } from './family-page';
import { IndicesPage } from './indices-page';
import { SeriesPage } from './series-page';

export const section: Section = {
  title: 'Indices',
  path: '/indices',
  order: 20,
  key: 'i',
  isOpenTo: reads('series'),
  icon: Layers,
};

export const routes: Routes = {
  '/indices': IndicesPage,
  '/indices/name': EntityPage,
  '/indices/:family': FamilyPage,
  '/indices/:family/:series': SeriesPage,
};
