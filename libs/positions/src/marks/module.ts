import { type Module } from '@rollbook/declarations';
import { exposureView } from './exposure-view';
import { valuationsView } from './valuations-view';

export const marksModule: Module = {
  title: 'Marks and P&L',
  facts: [],
  commands: [],
  views: [valuationsView, exposureView],
};
