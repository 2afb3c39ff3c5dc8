"""Converts spreads to upfronts with QuantLib's IsdaCdsEngine: JSON rows in, and out the upfronts and the time they took."""
import json
import sys
import time

import QuantLib as ql

CALENDAR = ql.WeekendsOnly()


def upfront(trade_date, maturity, coupon_bp, spread_bp, recovery, rate):
    today = ql.DateParser.parseISO(trade_date)
    ql.Settings.instance().evaluationDate = today
    discount = ql.YieldTermStructureHandle(ql.FlatForward(today, rate, ql.Actual365Fixed()))
    schedule = ql.Schedule(today, ql.DateParser.parseISO(maturity), ql.Period(ql.Quarterly), CALENDAR,
                           ql.Following, ql.Unadjusted, ql.DateGeneration.CDS, False)

    def swap(running_bp):
        return ql.CreditDefaultSwap(ql.Protection.Buyer, 1e6, 0, running_bp / 1e4, schedule, ql.Following,
                                    ql.Actual360(), True, True, today + 1, CALENDAR.advance(today, 3, ql.Days),
                                    ql.FaceValueClaim(), ql.Actual360(True), True, today)

    hazard = swap(spread_bp).impliedHazardRate(0, discount, ql.Actual365Fixed(), recovery, 1e-10,
                                               ql.CreditDefaultSwap.ISDA)
    survival = ql.FlatHazardRate(today, ql.QuoteHandle(ql.SimpleQuote(hazard)), ql.Actual365Fixed())
    trade = swap(coupon_bp)
    trade.setPricingEngine(ql.IsdaCdsEngine(ql.DefaultProbabilityTermStructureHandle(survival), recovery, discount))
    return trade.fairUpfront()


rows = json.load(sys.stdin)
start = time.perf_counter()
upfronts = [upfront(*row) for row in rows]
json.dump({"milliseconds": (time.perf_counter() - start) * 1000, "upfronts": upfronts}, sys.stdout)
