import { catalogue } from '@rollbook/back-office';
import { addDays } from '@rollbook/conventions';
import { auction, declare, rollOf } from '@test/commands';
import { fixing, names } from '@test/office';

const example = (type, more = {}) => ({ type, ...catalogue.commands.get(type).example, ...more });
const days = (from, count) => Array.from({ length: count }, (_, index) => addDays(from, index));
const roll = rollOf(['Acme Corp', 'Acme Bank', 'Example Corp', 'Dunmore Ltd']);

const HY_33 = roll('CDX.NA.HY', 33, '2019-09-27');
const HY_34 = roll('CDX.NA.HY', 34, '2020-03-27');
const DRAFT = [HY_34, example('DraftSeries')];
const DEFAULT = [HY_34, example('DeclareCreditEvent')];
const TRADE = [HY_34, example('BookTrade')];
// The examples run as of today, so this trade has a maturity that is always ahead.
const MARKED = [
  { ...HY_34, maturities: { '10Y': '2099-12-20' } },
  example('BookTrade', { tenor: '10Y' }),
  fixing('2020-06-01', 0.4, { name: 'USD.SWAP.5Y' }),
  example('RecordQuote', { family: 'CDX.NA.HY', series: 34, tenor: '10Y', date: '2020-06-01' }),
];
const OPTION = [HY_33, example('BookOption')];
const SENFIN = roll('iTraxx.SenFin', 9, '2008-03-20');
const IG_42 = roll('CDX.NA.IG', 42, '2024-03-20');
const BENCHMARK = [
  IG_42,
  example('DefineBenchmark'),
  ...days('2024-03-20', 37).flatMap((date) => [
    example('RecordQuote', { date }),
    example('RecordFixing', { date }),
    fixing(date, 5.3, { name: 'SOFR' }),
  ]),
];
const NOTICE = [...BENCHMARK, example('AnnounceParameterChange')];
const PROPOSAL = [HY_34, example('SetApprovalPolicy'), example('DeclareCreditEvent')];

/** For each example in the reference, what its ledger must hold first. One that is not here starts from nothing. */
export const GIVEN = {
  'roll-series': [HY_34],
  'draft-series': [HY_34],
  'exclude-name': DRAFT,
  'include-name': DRAFT,
  'assign-obligation': [...DRAFT, example('IncludeName')],
  'submit-coupon': DRAFT,
  'record-members-vote': [...DRAFT, example('ExcludeName')],
  'declare-credit-event': [HY_34],
  'announce-auction': DEFAULT,
  'set-auction-recovery': DEFAULT,
  'record-no-auction': DEFAULT,
  'announce-version': DEFAULT,
  'record-succession': [HY_34],
  'record-loan-repayment': [roll('LCDX', 9, '2007-10-03', { couponBp: 225, recoveryPct: 70 })],
  'request-poll': [SENFIN],
  'record-poll-result': [
    SENFIN,
    ...['Dealer A', 'Dealer B', 'Dealer C'].map((marketMaker) => example('RequestPoll', { marketMaker })),
  ],
  'add-alias': [HY_34],
  'rename-entity': [HY_34],
  'merge-entities': ['Acme Entmt Corp', 'Acme Entertainment Corporation'].map((entity) => ({
    type: 'DefineEntity',
    entity,
  })),
  'record-tranche-quote': [HY_33],
  'record-base-correlation': [HY_33],
  'record-volatility': [HY_33],
  'record-option-quote': [HY_33],
  'record-quote': [IG_42],
  'record-single-name-quote': [IG_42],
  'record-bid-offers': [roll('iTraxx.SenFin', 41, '2024-03-20')],
  'book-trade': [HY_34],
  'transfer-trade': TRADE,
  'unwind-trade': TRADE,
  'roll-position': [...TRADE, example('RollSeries')],
  'trigger-restructuring': [
    roll('iTraxx.Crossover', 32, '2019-09-20'),
    example('BookTrade', { family: 'iTraxx.Crossover', series: 32, tradeDate: '2019-10-01' }),
    declare('Acme Corp', '2020-02-24', 'restructuring', { auctionDate: '2020-03-18' }),
  ],
  'book-option': [HY_33],
  'close-out-option': OPTION,
  'exercise-option': OPTION,
  'confirm-settlement': TRADE,
  'define-benchmark': [IG_42],
  'rebalance-portfolio': BENCHMARK,
  'publish-levels': BENCHMARK,
  'restate-levels': [
    ...BENCHMARK,
    example('PublishLevels'),
    example('RecordQuote', { date: '2024-04-23', spreadBp: 55.4, reason: 'Mistyped' }),
  ],
  'record-disruption': BENCHMARK,
  'announce-parameter-change': BENCHMARK,
  'record-consultation-response': NOTICE,
  'withdraw-parameter-change': NOTICE,
  'approve-proposal': PROPOSAL,
  'reject-proposal': PROPOSAL,
  'revoke-token': [example('IssueToken')],
  void: names('Name', 42).map((entity) => ({ type: 'DefineEntity', entity })),
  'explain tranche': [HY_33],
  'explain factor': [...DEFAULT, auction('Acme Corp', '2020-05-06', 7)],
  'explain notional': TRADE,
  'explain cashflow': TRADE,
  'explain mark': MARKED,
  'explain pnl': MARKED,
  'explain level': BENCHMARK,
};
