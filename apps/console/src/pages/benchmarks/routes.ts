import { ChartLine } from 'lucide-react';
import { reads, type Routes, type Section } from '../../shell/section';
import { BenchmarkPage } from './benchmark-page';
import { BenchmarksPage } from './benchmarks-page';

export const section: Section = {
  title: 'Benchmarks',
  path: '/benchmarks',
  order: 40,
  key: 'm',
  isOpenTo: reads('published-levels'),
  icon: ChartLine,
};

export const routes: Routes = { '/benchmarks': BenchmarksPage, '/benchmarks/levels': BenchmarkPage };
