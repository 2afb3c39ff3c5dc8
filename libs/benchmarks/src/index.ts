export { benchmarksModules } from './modules';
export { checkPublications } from './publication/check-publications';
