/** One command, with its here-document or continued lines. */
const COMMAND = /^.*<<'END'\n[^]*?\nEND$|^(?:.*\\\n)*.+/gm;

export const closedUp = (text) => text.replace(/ +/g, ' ').trim();
/** In a line that the manual shows, an ellipsis stands for any text. */
export const patternOf = (line) => new RegExp(line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '.*'));
const linesOf = (text) => text.split('\n').map(closedUp).filter(Boolean);

/** For each language, the commands in a block, each with the lines that its output must hold. */
const STEPS = {
  console: (code) =>
    code
      .split(/^\$ /m)
      .slice(1)
      .map((step) => {
        const [command] = step.match(COMMAND);
        return { command, shown: linesOf(step.slice(command.length)) };
      }),
  sh: (code) => code.match(COMMAND).map((command) => ({ command, shown: [] })),
  js: (code) => [{ command: `node - <<'END'\n${code}END`, shown: [] }],
};

export function stepsOf({ language, code, output }) {
  const steps = STEPS[language]?.(code) ?? [];
  if (steps.length === 0) throw new Error(`No test runs this block. Make it console, sh or js:\n${code}`);
  if (output?.language === 'json') steps.at(-1).shown.push(JSON.stringify(JSON.parse(output.code)));
  if (output?.language === 'text') steps.at(-1).shown.push(...linesOf(output.code));
  return steps;
}
