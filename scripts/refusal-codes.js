// Finds the refusal codes in the source, where each is written at the place that raises it.
const { readdirSync, readFileSync } = require('node:fs');
const ts = require('typescript');
const DESCRIPTIONS = require('./refusal-descriptions.json');

const SOURCE = /^(?!console\/)(?!.*(?:\/testing\/|\/generated\/|\.spec\.ts$)).*\.ts$/;
const CODE = /^[a-z]+(?:-[a-z\d]+)*$/;
const LONGEST_MESSAGE = 240;

/** The codes that the source builds from parts. */
const BUILT_CODES = {
  '`unknown-${kind}`': ['unknown-command', 'unknown-view', 'unknown-figure'],
  '`unknown-${field}`': ['unknown-book', 'unknown-trade', 'unknown-counterparty'],
};

function nodesOf(node, all = []) {
  all.push(node);
  node.forEachChild((child) => void nodesOf(child, all));
  return all;
}

/** The value of the nearest constant of that name. */
function valueOf(name) {
  for (let scope = name.parent; scope; scope = scope.parent) {
    const declarations = (scope.statements ?? []).flatMap((each) => each.declarationList?.declarations ?? []);
    const found = declarations.find((each) => each.name.getText() === name.text);
    if (found) return found.initializer;
  }
}

/** A message as it is written, with … for whatever is worked out. */
function textOf(node) {
  if (!node) return '…';
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isTemplateExpression(node))
    return [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join('…');
  if (ts.isIdentifier(node)) return textOf(valueOf(node));
  if (ts.isConditionalExpression(node)) return textOf(node.whenTrue);
  return ts.isBinaryExpression(node) ? textOf(node.left) + textOf(node.right) : '…';
}

/** The codes that an expression may give. Undefined where it takes one from elsewhere in its file. */
function codesOf(node) {
  if (ts.isStringLiteralLike(node)) return CODE.test(node.text) ? [node.text] : [];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap((part) => codesOf(part) ?? []);
  if (ts.isBinaryExpression(node)) return [node.left, node.right].flatMap((part) => codesOf(part) ?? []);
  if (ts.isPropertyAccessExpression(node) && node.name.text === 'code') return [];
  if (!ts.isTemplateExpression(node)) return undefined;
  if (BUILT_CODES[node.getText()]) return BUILT_CODES[node.getText()];
  throw new Error(`Add the codes of ${node.getText()} in ${node.getSourceFile().fileName} to BUILT_CODES.`);
}

/** For `new X(…)`, X. For `super(…)`, the class that is extended. */
function classMadeBy(node) {
  if (ts.isNewExpression(node)) return node.expression.getText();
  if (!ts.isCallExpression(node) || node.expression.kind !== ts.SyntaxKind.SuperKeyword) return '';
  return ts.findAncestor(node, ts.isClassLike).heritageClauses[0].types[0].expression.getText();
}

/** Where a file keeps its codes in a table or hands them to a helper, any hyphenated word there is one. */
function looseCodes(nodes) {
  return nodes
    .filter((node) => ts.isStringLiteral(node) && CODE.test(node.text) && node.text.includes('-'))
    .filter(({ parent }) => !ts.isImportDeclaration(parent) && !classMadeBy(parent))
    .map((node) => {
      const beside = node.parent.elements ?? node.parent.parent.properties?.map((each) => each.initializer) ?? [];
      return { code: node.text, message: beside.map(textOf).find((text) => text.includes(' ')) ?? '…' };
    });
}

function refusalsIn(path) {
  const nodes = nodesOf(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));
  return nodes.flatMap((node) => {
    const made = classMadeBy(node);
    if (made === 'RollbookError' || made === 'RateLimit') {
      const fields = [...node.arguments].at(-1).properties ?? [];
      const field = (...names) => fields.find(({ name }) => names.includes(name?.getText()));
      const message = field('message', 'detail');
      const statuses = made === 'RateLimit' ? [429] : [];
      return field('code')
        ? [{ code: field('code').initializer.text, message: textOf(message.initializer ?? message.name), statuses }]
        : [];
    }
    if (!/^(?:HttpRefusal|Refusal|StoreFailure|LineRefusals)$/.test(made)) return [];
    const given = [...node.arguments];
    const status =
      made === 'HttpRefusal' ? Number(given.shift().text) || 400 : made === 'StoreFailure' ? 503 : undefined;
    const [code, message] = made === 'LineRefusals' ? [given[1], given[0].body] : given;
    if (!code || (ts.isCallExpression(node) && code.getText() === 'code')) return [];
    const found = codesOf(code)?.map((each) => ({ code: each, message: textOf(message) })) ?? looseCodes(nodes);
    return found.map((each) => ({ ...each, statuses: path.startsWith('apps/cli/') ? [] : [status] }));
  });
}

const wordsIn = (message) => (message.length > LONGEST_MESSAGE ? 1 : message.replace(/[^a-z]/gi, '').length);

/** Each as { code, message, statuses }, in order of code. An undefined status is the one that the code itself gives. */
function refusalCodes() {
  const paths = ['apps', 'libs'].flatMap((top) =>
    readdirSync(top, { recursive: true })
      .map((name) => name.replaceAll('\\', '/'))
      .filter((name) => SOURCE.test(name))
      .map((name) => `${top}/${name}`),
  );
  const found = paths.sort().flatMap(refusalsIn);
  return [...new Set(found.map(({ code }) => code))].sort().map((code) => {
    const uses = found.filter((each) => each.code === code);
    const [fullest] = uses.map(({ message }) => message).sort((a, b) => wordsIn(b) - wordsIn(a));
    // A code with many kinds of message, or one put together out of sight, has a description written for it.
    const message = DESCRIPTIONS[code] ?? fullest.replace(/…+/g, '…').replace(/\s+/g, ' ');
    return { code, message, statuses: uses.flatMap(({ statuses }) => statuses) };
  });
}

module.exports = { refusalCodes };
