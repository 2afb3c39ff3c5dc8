import { type Row } from '@rollbook/client';
import { FileUp, Layers, Siren } from 'lucide-react';
import { address } from '../../address/address';
import { commandPath } from '../../address/paths';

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
  summary: 'Quotes, rates, an annex, credit events or trades. Its kind and columns are recognised.',
};

export const GUIDES = [CREDIT_EVENT_GUIDE, ROLL_GUIDE, IMPORT_GUIDE];

/** For a row of the families view. Only the operator knows the number of a family's first series. */
export function nextRollPath({ family, onTheRun }: Row): string {
  if (onTheRun === null) return commandPath('RollSeries', { family });
  return address(ROLL_GUIDE.path, { family, series: Number(onTheRun) + 1 });
}

export const UNDER_COMMANDS = [['Commands', '/commands']] as const;
