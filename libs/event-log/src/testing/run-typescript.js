// Preloaded into a child process, so that it runs the sources as jest does.
const { readFileSync } = require('node:fs');
const Module = require('node:module');
const { join } = require('node:path');
const { transformSync } = require('@swc/core');
const { transform } = require('../../../../jest.config');
const { paths } = require('../../../../tsconfig.base.json').compilerOptions;

const [[, options]] = Object.values(transform);

require.extensions['.ts'] = (module, filename) => {
  const { code } = transformSync(readFileSync(filename, 'utf8'), { ...options, module: { type: 'commonjs' } });
  module._compile(code, filename);
};

const resolve = Module._resolveFilename;
Module._resolveFilename = (request, ...rest) =>
  resolve.call(
    Module,
    Object.hasOwn(paths, request) ? join(__dirname, '../../../..', paths[request][0]) : request,
    ...rest,
  );
