export { inputsAwaitedByBenchmarks } from './awaited-inputs';
export { benchmarksModules } from './modules';
export { PUBLICATION_TYPES, PublicationCheck } from './publication/publication-check';
export { LevelPublished, restatementsOf } from './publication/publications';
