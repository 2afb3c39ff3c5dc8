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
