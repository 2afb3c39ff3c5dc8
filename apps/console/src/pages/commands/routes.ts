import { SquarePen } from 'lucide-react';
import { type Routes, type Section } from '../../shell/section';
import { CREDIT_EVENT_GUIDE, ROLL_GUIDE } from './guides';
import { CommandPage } from './command-page';
import { CommandsPage } from './commands-page';
import { CorrectPage } from './correct-page';
import { CreditEventGuide } from './credit-event-guide';
import { RollGuide } from './roll-guide';

export const section: Section = {
  title: 'Commands',
  path: '/commands',
  order: 50,
  key: 'c',
  isOpenTo: ({ commands }) => commands.length > 0,
  icon: SquarePen,
};

export const routes: Routes = {
  '/commands': CommandsPage,
  [CREDIT_EVENT_GUIDE.path]: CreditEventGuide,
  [ROLL_GUIDE.path]: RollGuide,
  '/commands/correct/:position': CorrectPage,
  '/commands/:type': CommandPage,
};
