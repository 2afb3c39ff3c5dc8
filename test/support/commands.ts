/** Gives a maker of rolls that all have these names. */
export const rollOf =
  (constituents) =>
  (family, series, date, terms = {}) => ({
    type: 'RollSeries',
    family,
    series,
    date,
    constituents,
    size: constituents.length,
    ...terms,
  });

export const declare = (entity, determinationDate, kind = 'bankruptcy', more = {}) => ({
  type: 'DeclareCreditEvent',
  entity,
  kind,
  determinationDate,
  ...more,
});

export const auction = (entity, auctionDate, recoveryPct, more = {}) => ({
  type: 'SetAuctionRecovery',
  entity,
  auctionDate,
  recoveryPct,
  ...more,
});

/** Three requests that open a poll, and the vote that removes the name that day. */
export const positivePoll = (family, entity, date) => [
  ...['Dealer A', 'Dealer B', 'Dealer C'].map((marketMaker) => ({
    type: 'RequestPoll',
    family,
    entity,
    marketMaker,
    at: `${date}T09:00:00Z`,
  })),
  { type: 'RecordPollResult', family, entity, date, marketMakers: 10, votesFor: 8, votesAgainst: 0 },
];
