import { defineConfig } from 'vite';
import manifest from '../../package.json' with { type: 'json' };

/** Every subcommand needs these. As over a thousand separate files, they would more than double the time to start. */
const BUNDLED = /^(@nestjs\/.*|class-validator|rxjs)$/;

/** Nest asks for these only where they are used. */
const ABSENT = [/^@nestjs\/(microservices|websockets|platform-express)/, /^class-transformer/, '@fastify/view'];

export default defineConfig({
  resolve: { tsconfigPaths: true },
  ssr: {
    noExternal: true,
    external: Object.keys(manifest.dependencies).filter((name) => !BUNDLED.test(name)),
  },
  build: {
    ssr: 'src/main.ts',
    target: 'node20',
    // As deep as dist/apps/cli/src, since the code finds package.json and the console from its own folder.
    outDir: '../../dist/apps/cli/bin',
    emptyOutDir: true,
    reportCompressedSize: false,
    license: { fileName: 'licences.txt' },
    rolldownOptions: {
      external: ABSENT,
      output: {
        format: 'cjs',
        entryFileNames: 'rollbook.js',
        chunkFileNames: '[name].js',
        keepNames: true,
        dynamicImportInCjs: false,
      },
    },
  },
});
