import { BookOpen } from 'lucide-react';
import { reads, type Routes, type Section } from '../../shell/section';
import { BooksPage } from './books-page';
import { TradePage } from './trade-page';

export const section: Section = {
  title: 'Books',
  path: '/books',
  order: 30,
  key: 'b',
  isOpenTo: reads('positions'),
  icon: BookOpen,
};

export const routes: Routes = { '/books/trade': TradePage, '/books/:tab?': BooksPage };
