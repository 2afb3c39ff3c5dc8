import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const DOCS = readdirSync('docs', { recursive: true }).map((name) => join('docs', name));
export const PAGES = ['README.md', ...DOCS.filter((path) => path.endsWith('.md'))];
export const REFERENCE_PAGES = ['docs/commands.md', 'docs/views.md'];

const FENCED = /^ *(?<fence>```+|~~~+)(?<language>.*)\n(?<code>[^]*?)^ *\k<fence>$/gm;
const OUTPUT_LANGUAGES = ['text', 'json'];
const NEEDS_DOCKER_OR_EVENTSTOREDB = /^(?:\$ )?docker |esdb(?:\+discover)?:\/\//m;
const INSTALLS_OR_TESTS = /^(?:\$ )?npm (?:install|pack|start|test)\b/m;

export const read = (path) => readFileSync(path, 'utf8');

/** Each as { language, code, output }. A text or JSON block straight after another is that one's output. */
function blocksIn(markdown) {
  const blocks = [];
  let end = 0;
  for (const { 0: whole, groups, index } of markdown.matchAll(FENCED)) {
    const { language, code } = groups;
    const follows = blocks.length > 0 && !blocks.at(-1).output && markdown.slice(end, index).trim() === '';
    if (follows && OUTPUT_LANGUAGES.includes(language)) blocks.at(-1).output = { language, code };
    else blocks.push({ language, code });
    end = index + whole.length;
  }
  return blocks;
}

const isFormula = ({ language, code }) => language === '' && code.includes('×');
const cannotRunHere = ({ code }) => NEEDS_DOCKER_OR_EVENTSTOREDB.test(code) || INSTALLS_OR_TESTS.test(code);

/** The blocks that a test must run. */
export const examplesOf = (page) =>
  blocksIn(read(page)).filter((block) => block.language !== 'mermaid' && !isFormula(block) && !cannotRunHere(block));
