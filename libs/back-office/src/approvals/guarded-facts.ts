/**
 * The facts that each command is for. A policy that names the command guards them, whichever command
 * records them. A test holds these tables against the catalogue, and a type of fact that they leave
 * out is guarded under any policy.
 */
export const FACTS_OF_COMMAND: Readonly<Record<string, readonly string[]>> = {
  RollSeries: ['SeriesRolled'],
  LoadSeries: ['SeriesRolled'],
  AnnounceVersion: ['VersionAnnounced'],
  DraftSeries: ['SeriesDrafted'],
  ExcludeName: ['NameExcluded'],
  IncludeName: ['NameIncluded'],
  AssignObligation: ['ObligationAssigned'],
  SubmitCoupon: ['CouponSubmitted'],
  RecordMembersVote: ['MembersVoted'],
  DeclareCreditEvent: ['CreditEventDeclared'],
  AnnounceAuction: ['AuctionAnnounced'],
  SetAuctionRecovery: ['AuctionRecoverySet'],
  RecordNoAuction: ['NoAuctionDecided'],
  RecordSuccession: ['SuccessionRecorded'],
  RecordLoanRepayment: ['LoanRepaid'],
  RequestPoll: ['PollRequested'],
  RecordPollResult: ['PollResultRecorded'],
  DefineFamily: ['FamilyDefined'],
  RetireFamily: ['FamilyRetired'],
  DefineEntity: ['EntityRegistered', 'RedCodeAssigned'],
  AddAlias: ['AliasAdded'],
  RenameEntity: ['EntityRenamed'],
  MergeEntities: ['EntitiesMerged'],
  AddHoliday: ['HolidayAdded'],
  OpenDay: ['DayOpened'],

  RecordQuote: ['QuoteRecorded'],
  RecordSingleNameQuote: ['SingleNameQuoteRecorded'],
  RecordBidOffers: ['BidOffersRecorded'],
  RecordTrancheQuote: ['TrancheQuoteRecorded'],
  RecordBaseCorrelation: ['BaseCorrelationRecorded'],
  RecordVolatility: ['VolatilityRecorded'],
  RecordOptionQuote: ['OptionQuoteRecorded'],
  RecordFixing: ['FixingRecorded'],
  RecordDiscountCurve: ['DiscountCurveRecorded'],
  BuildDiscountCurve: ['DiscountCurveRecorded'],

  BookTrade: ['TradeBooked'],
  UnwindTrade: ['TradeUnwound'],
  RollPosition: ['TradeUnwound', 'TradeBooked'],
  TransferTrade: ['TradeTransferred'],
  TriggerRestructuring: ['RestructuringTriggered'],
  BookOption: ['OptionBooked'],
  CloseOutOption: ['OptionClosedOut'],
  ExerciseOption: ['OptionExercised'],
  ConfirmSettlement: ['CashflowSettled'],

  DefineBenchmark: ['BenchmarkDefined'],
  PublishLevels: ['LevelPublished'],
  RestateLevels: ['LevelRestated'],
  RebalancePortfolio: ['RebalanceOrdered'],
  RecordDisruption: ['DisruptionRecorded'],
  AnnounceParameterChange: ['ParameterChangeAnnounced'],
  WithdrawParameterChange: ['ParameterChangeWithdrawn'],
  RecordConsultationResponse: ['ConsultationAnswered'],

  Void: [],
  SetApprovalPolicy: ['ApprovalPolicySet'],
  IssueToken: ['TokenIssued'],
  RevokeToken: ['TokenRevoked'],
};

/** Facts that change or undo what others say, as a correction would. Each is guarded wherever one of those is. */
export const FACTS_AMENDED: Readonly<Record<string, readonly string[]>> = {
  // A merge carries each entity's credit events and auctions to the series of the other.
  EntitiesMerged: ['AliasAdded', 'RedCodeAssigned', 'CreditEventDeclared', 'AuctionRecoverySet', 'SuccessionRecorded'],
  DayOpened: ['HolidayAdded'],
  HolidayAdded: ['DayOpened'],
  TradeTransferred: ['TradeBooked', 'OptionBooked'],
  LevelRestated: ['LevelPublished'],
  ParameterChangeWithdrawn: ['ParameterChangeAnnounced'],
};

/** Facts that only follow from others, or from four eyes and retries, so that nobody chooses what they say. */
export const FACTS_THAT_FOLLOW: readonly string[] = [
  'VersionIssued',
  'VersionWithdrawn',
  'PortfolioRebalanced',
  'FactVoided',
  'ProposalMade',
  'ProposalCommandsListed',
  'ProposalDecided',
  'ReceiptKept',
];
