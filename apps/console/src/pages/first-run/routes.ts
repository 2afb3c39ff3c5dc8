import { type Routes } from '../../shell/section';
import { FirstStepsPage } from './first-steps';
import { FIRST_RUN_PATH } from './progress';

export const routes: Routes = { [FIRST_RUN_PATH]: FirstStepsPage };
