import { FileUp, Layers, Siren } from 'lucide-react';

export const CREDIT_EVENT_GUIDE = {
  title: 'Handle a credit event',
  path: '/commands/credit-event',
  icon: Siren,
  summary: 'Declare it, enter the auction, and see what it did to every series and book.',
};

export const ROLL_GUIDE = {
  title: 'Roll a series',
  path: '/commands/roll',
  icon: Layers,
  summary: 'From a draft, through exclusions, inclusions and coupons, to the launch.',
};

export const IMPORT_GUIDE = {
  title: 'Import a file',
  path: '/commands/import',
  icon: FileUp,
  summary: 'Quotes, fixings, an annex, auction results or trades, as CSV or a workbook.',
};

export const GUIDES = [CREDIT_EVENT_GUIDE, ROLL_GUIDE, IMPORT_GUIDE];

export const UNDER_COMMANDS = [['Commands', '/commands']] as const;
