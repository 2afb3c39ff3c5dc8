import { Users } from 'lucide-react';
import { commandIn } from '../../session/session';
import { type Routes, type Section } from '../../shell/section';
import { PeoplePage } from './people-page';

export const section: Section = {
  title: 'People',
  path: '/people',
  order: 90,
  key: 'e',
  isOpenTo: (catalogue) => commandIn(catalogue, 'IssueToken') !== undefined,
  icon: Users,
};

export const routes: Routes = { '/people': PeoplePage };
