const { availableParallelism } = require('node:os');
const { paths } = require('./tsconfig.base.json').compilerOptions;

const swc = {
  jsc: { target: 'es2022', parser: { syntax: 'typescript', decorators: true }, transform: { legacyDecorator: true } },
};

module.exports = {
  roots: ['<rootDir>'],
  modulePathIgnorePatterns: ['<rootDir>/dist'],
  testMatch: ['**/*.spec.ts'],
  transform: { '\\.ts$': ['@swc/jest', swc] },
  moduleNameMapper: {
    ...Object.fromEntries(Object.entries(paths).map(([alias, [folder]]) => [`^${alias}$`, `<rootDir>/${folder}`])),
    // A dynamic import names the built file.
    '^(\\./.*)\\.js$': '$1',
    // Jest cannot require an ES module, as Node does, so it takes this package's CommonJS build.
    '^saxen$': '<rootDir>/node_modules/saxen/dist/index.cjs',
    '^@test/(.*)$': '<rootDir>/test/support/$1',
  },
  testTimeout: 120_000,
  // Jest leaves a core free by default, and so would run one file at a time on a machine with two.
  maxWorkers: Math.min(availableParallelism(), 4),
};
