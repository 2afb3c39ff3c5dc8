import { ClipboardCheck } from 'lucide-react';
import { commandIn } from '../../session/session';
import { type Routes, type Section } from '../../shell/section';
import { ClosePage } from './close-page';
import { CLOSE_PATH } from './paths';

export const section: Section = {
  title: 'Close the day',
  path: CLOSE_PATH,
  order: 15,
  key: 'd',
  isOpenTo: (catalogue) => commandIn(catalogue, 'PublishLevels') !== undefined,
  icon: ClipboardCheck,
};

export const routes: Routes = { [CLOSE_PATH]: ClosePage };
