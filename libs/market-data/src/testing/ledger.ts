import { indicesModules } from '@rollbook/indices';
import { TestLedger } from '@test/given';
import { marketDataModules } from '..';

export const IG = { family: 'CDX.NA.IG', series: 42, tenor: '5Y' };

/** An invented series of four names. */
export const ledgerWith = (...commands) =>
  new TestLedger([...indicesModules(), ...marketDataModules]).given(
    {
      type: 'RollSeries',
      family: 'CDX.NA.IG',
      series: 42,
      date: '2024-03-20',
      size: 4,
      constituents: ['Ash', 'Birch', 'Cedar', 'Douglas'],
    },
    ...commands,
  );

export const quote = (date, spreadBp, more = {}) => ({ type: 'RecordQuote', ...IG, date, spreadBp, ...more });
export const fixing = (name, date, value) => ({ type: 'RecordFixing', name, date, value });

/** Version 2 is in force from 2024-05-02. */
export const ASH_DEFAULTS = [
  { type: 'DeclareCreditEvent', entity: 'Ash', kind: 'bankruptcy', determinationDate: '2024-04-10' },
  { type: 'SetAuctionRecovery', entity: 'Ash', auctionDate: '2024-05-01', recoveryPct: 25 },
];
