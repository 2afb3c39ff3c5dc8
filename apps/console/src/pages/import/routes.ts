import { type Routes } from '../../shell/section';
import { IMPORT_GUIDE } from '../commands/guides';
import { ImportPage } from './import-page';

export const routes: Routes = { [IMPORT_GUIDE.path]: ImportPage };
