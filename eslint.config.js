const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const globals = require('globals');
const ts = require('typescript-eslint');

/** From the top down. Each part may import only the parts listed after it. */
const LAYERS = [
  'apps/cli',
  'apps/library',
  'apps/server',
  'libs/client',
  'libs/demo',
  'libs/back-office',
  'libs/files',
  'libs/event-log',
  'libs/benchmarks',
  'libs/positions',
  'libs/market-data',
  'libs/indices',
  'libs/declarations',
  'libs/pricing',
  'libs/conventions',
];
const DOMAIN = LAYERS.slice(LAYERS.indexOf('libs/benchmarks'));
const MAY_IMPORT = { 'libs/event-log': ['libs/conventions'], 'apps/console': ['libs/client'] };
const TESTS = ['**/*.spec.ts', '**/testing/**', 'test/**'];
/** Each event's class takes its type straight from the file that declares the event. */
const EVENT_CLASSES = 'apps/library/src/nest/generated/events.ts';

function importRule(part) {
  const allowed = MAY_IMPORT[part] ?? LAYERS.slice(LAYERS.indexOf(part) + 1);
  const patterns = [
    {
      group: ['@rollbook/*', ...allowed.map((lower) => `!@rollbook/${lower.split('/')[1]}`)],
      message: 'Imports run only downward.',
    },
    { regex: '^\\.\\./.*/src(/|$)|^@test/', message: 'Reach another part through its @rollbook alias.' },
  ];
  // The console may not import the conventions, and sets a precision of its own.
  if (part !== 'libs/conventions' && part !== 'apps/console') {
    patterns.push({
      regex: '^decimal\\.js$',
      message: 'Take Decimal from @rollbook/conventions, which sets its precision.',
    });
  }
  if (part === 'libs/client') {
    patterns.push({
      group: ['@rollbook/*', 'node:*'],
      allowTypeImports: true,
      message: 'The client runs in browsers too.',
    });
  }
  if (DOMAIN.includes(part)) patterns.push({ regex: '^@nestjs/|^node:(?!util$)', message: 'Domain code is pure.' });
  return {
    files: [`${part}/**`],
    ignores: [...TESTS, EVENT_CLASSES],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

module.exports = defineConfig(
  { ignores: ['**/dist', 'coverage'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['**/*.{ts,tsx,mts}'],
    ignores: TESTS,
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      // Classes of fields describe plain data, which a literal may stand for.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: TESTS.map((pattern) => [pattern, '**/*.ts']),
    extends: [ts.configs.recommended],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  [...LAYERS, 'apps/console'].map(importRule),
  {
    files: ['apps/console/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          // The types say that scrollIntoView gives nothing, but newer browsers give a promise.
          selector: 'CallExpression[callee.name=/^use(Layout)?Effect$/] > ArrowFunctionExpression[expression=true]',
          message: 'Give an effect a block. React calls whatever an effect returns as its clean-up.',
        },
      ],
    },
  },
  {
    files: DOMAIN.map((part) => `${part}/**`),
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', 'Date', 'Intl', 'process', 'performance', 'crypto', 'console'],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random' },
        { property: 'localeCompare' },
        { property: 'toLocaleString' },
      ],
    },
  },
);
