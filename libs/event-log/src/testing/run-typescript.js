// Preloaded into a child process, so that it runs the sources as jest does.
const { readFileSync } = require('node:fs');
const Module = require('node:module');
const { join } = require('node:path');
const { transformSync } = require('@swc/core');
const { moduleNameMapper, transform } = require('../../../../jest.config');

const [[, options]] = Object.values(transform);

require.extensions['.ts'] = (module, filename) => {
  const { code } = transformSync(readFileSync(filename, 'utf8'), { ...options, module: { type: 'commonjs' } });
  module._compile(code, filename);
};

function mapped(request) {
  const [pattern, target] = Object.entries(moduleNameMapper).find(([each]) => new RegExp(each).test(request)) ?? [];
  return pattern
    ? request.replace(new RegExp(pattern), target.replace('<rootDir>', join(__dirname, '../../../..')))
    : request;
}

const resolve = Module._resolveFilename;
Module._resolveFilename = (request, ...rest) => resolve.call(Module, mapped(request), ...rest);
