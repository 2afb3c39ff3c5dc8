import { UserCheck } from 'lucide-react';
import { reads, type Routes, type Section } from '../../shell/section';
import { ApprovalsPage } from './approvals-page';
import { ProposalPage } from './proposal-page';

export const section: Section = {
  title: 'Approvals',
  path: '/approvals',
  order: 60,
  key: 'p',
  isOpenTo: reads('proposals'),
  icon: UserCheck,
};

export const routes: Routes = { '/approvals': ApprovalsPage, '/approvals/:proposal': ProposalPage };
