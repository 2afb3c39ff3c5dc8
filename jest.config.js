const { availableParallelism } = require('node:os');
const { paths } = require('./tsconfig.base.json').compilerOptions;

const swc = {
  jsc: { target: 'es2022', parser: { syntax: 'typescript', decorators: true }, transform: { legacyDecorator: true } },
};

module.exports = {
  roots: ['<rootDir>'],
  modulePathIgnorePatterns: ['<rootDir>/dist'],
  testMatch: ['**/*.spec.ts'],
  // Node can require saxen, which is an ES module, but Jest cannot until it is compiled.
  transform: { '\\.ts$|/saxen/': ['@swc/jest', swc] },
  transformIgnorePatterns: ['/node_modules/(?!saxen/)'],
  moduleNameMapper: {
    ...Object.fromEntries(Object.entries(paths).map(([alias, [folder]]) => [`^${alias}$`, `<rootDir>/${folder}`])),
    // A dynamic import names the built file.
    '^(\\./.*)\\.js$': '$1',
    '^@test/(.*)$': '<rootDir>/test/support/$1',
  },
  testTimeout: 120_000,
  // Jest leaves a core free by default, and so would run one file at a time on a machine with two.
  maxWorkers: Math.min(availableParallelism(), 4),
};
