import { type Module } from '@rollbook/declarations';
import { benchmarkAgenda } from './agenda';
import { BenchmarkDefined } from './definition/benchmark';
import { benchmarksView } from './definition/benchmarks-view';
import { defineBenchmark } from './definition/define-benchmark';
import { DisruptionRecorded } from './disruptions/disruptions';
import { disruptionsView } from './disruptions/disruptions-view';
import { recordDisruption } from './disruptions/record-disruption';
import { levelExplainer } from './levels/explain-level';
import { levelEffects } from './levels/level-effects';
import { levelsView } from './levels/levels-view';
import { announceParameterChange } from './parameters/announce-parameter-change';
import { consultationResponsesView } from './parameters/consultation-responses-view';
import { ConsultationAnswered, ParameterChangeAnnounced, ParameterChangeWithdrawn } from './parameters/notices';
import { parameterChangesView } from './parameters/parameter-changes-view';
import { parametersView } from './parameters/parameters-view';
import { recordConsultationResponse } from './parameters/record-consultation-response';
import { withdrawParameterChange } from './parameters/withdraw-parameter-change';
import { differencesView } from './publication/differences-view';
import { LevelPublished, LevelRestated } from './publication/publications';
import { publishLevels } from './publication/publish-levels';
import { publishedLevelsView } from './publication/published-levels-view';
import { restateLevels } from './publication/restate-levels';
import { restatementsView } from './publication/restatements-view';
import { portfolioView } from './rebalancing/portfolio-view';
import { PortfolioRebalanced, RebalanceOrdered } from './rebalancing/rebalance-facts';
import { rebalancePortfolio } from './rebalancing/rebalance-portfolio';
import { rebalancesView } from './rebalancing/rebalances-view';

export const benchmarksModules: Module[] = [
  {
    title: 'Benchmarks',
    facts: [BenchmarkDefined, RebalanceOrdered, PortfolioRebalanced],
    commands: [defineBenchmark, rebalancePortfolio],
    views: [benchmarksView, levelsView, portfolioView, rebalancesView],
    explainers: [levelExplainer],
    effects: levelEffects,
    agenda: benchmarkAgenda,
  },
  {
    title: 'Publication',
    facts: [LevelPublished, LevelRestated, DisruptionRecorded],
    commands: [publishLevels, restateLevels, recordDisruption],
    views: [publishedLevelsView, differencesView, restatementsView, disruptionsView],
  },
  {
    title: 'Changing a method',
    facts: [ParameterChangeAnnounced, ConsultationAnswered, ParameterChangeWithdrawn],
    commands: [announceParameterChange, recordConsultationResponse, withdrawParameterChange],
    views: [parametersView, parameterChangesView, consultationResponsesView],
  },
];
