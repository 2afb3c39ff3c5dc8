import { CalendarCheck } from 'lucide-react';
import { reads, type Routes, type Section } from '../../shell/section';
import { TodayPage } from './today-page';

export const section: Section = {
  title: 'Today',
  path: '/today',
  order: 10,
  key: 't',
  isOpenTo: reads('agenda'),
  icon: CalendarCheck,
};

export const routes: Routes = { '/today': TodayPage };
