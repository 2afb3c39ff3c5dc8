import { mergeConfig } from 'vite';
import cli from '../apps/cli/vite.config.mjs';

// Bundled as the CLI is, so that work done in process is measured in the form that ships.
export default mergeConfig(cli, {
  build: {
    ssr: true,
    outDir: '../dist/bench',
    rolldownOptions: { input: ['main.ts'], output: { entryFileNames: '[name].js' } },
  },
});
