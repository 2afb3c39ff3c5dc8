/**
 * The versions of the rules by which cash is worked out. A release that changes any flow adds one, and
 * keeps the older formulas so that `verify` can recompute what was settled under them. Under version 1:
 *
 * - an exercise credits no accrued coupon on the names that it spins off;
 * - a seller's notice of a restructuring takes the bucket of its maturity, as a buyer's does;
 * - two coupons in one month have one name;
 * - an adjustment may be dated by an earlier correction to the same amount.
 */
const RULES_VERSIONS = [1, 2] as const;
export type CashRules = (typeof RULES_VERSIONS)[number];

export const CASH_RULES_VERSION: CashRules = 2;

export const cashRulesNumbered = (version: unknown): CashRules | undefined =>
  RULES_VERSIONS.find((each) => each === version);
