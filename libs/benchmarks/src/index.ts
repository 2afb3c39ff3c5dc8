export { inputsAwaitedByBenchmarks } from './awaited-inputs';
export { benchmarksModules } from './modules';
export { checkPublications, PUBLICATION_TYPES, PublicationCheck } from './publication/check-publications';
export { LevelPublished, restatementsOf } from './publication/publications';
