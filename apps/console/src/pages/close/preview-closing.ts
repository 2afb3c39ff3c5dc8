import { type CommandInput, type Outcome, type RollbookClient, RollbookError, type Row } from '@rollbook/client';
import { isPlainNumber } from '../../format/figures';
import { textOf } from '../../format/words';
import { problemsOf } from '../../forms/problems';
import { type MissingInputRow } from './missing-input';

export interface TypedInput {
  readonly input: MissingInputRow;
  readonly text: string;
}

/** One command of the batch, with what the preview said of it. */
export interface ClosingLine {
  /** The id of an input, or the name of a benchmark. */
  readonly id: string;
  readonly command: CommandInput;
  readonly refusal?: string;
  readonly warnings: readonly string[];
}

export interface PublishingLine extends ClosingLine {
  readonly through: string;
  /** The level of that last day. */
  readonly level: string;
}

export interface ClosingPreview {
  readonly inputs: readonly ClosingLine[];
  readonly publications: readonly PublishingLine[];
  /** Of the commands that were not refused. Undefined where there is none. */
  readonly outcome: Outcome | undefined;
}

export const isAccepted = ({ refusal }: ClosingLine): boolean => refusal === undefined;

export const batchOf = (lines: readonly ClosingLine[]) =>
  lines.flatMap((each, index) => (isAccepted(each) ? { input: each.command, line: index + 1 } : []));

/** Reads "57.5bp" or "1,250" as the importer would. */
async function lineFor(client: RollbookClient, { input, text }: TypedInput): Promise<ClosingLine> {
  const { id, command: type, fields, valueField } = input;
  const line = { id, command: { type, ...fields, [valueField]: text }, warnings: [] };
  if (isPlainNumber(text)) return line;
  try {
    const read = await client.interpret({ command: type, fields: { [valueField]: text } });
    return { ...line, command: { ...line.command, ...read.fields } };
  } catch (error) {
    if (!(error instanceof RollbookError) || error.isTemporary) throw error;
    return { ...line, refusal: error.message };
  }
}

/** A dry run of the lines, and then again without any that it refuses, so that one bad line does not hide the rest. */
async function dryRun(client: RollbookClient, lines: readonly ClosingLine[]): Promise<[ClosingLine[], Outcome?]> {
  const commands = batchOf(lines);
  if (commands.length === 0) return [[...lines]];
  const messagesAt = (problems: Outcome['warnings'], index: number): string[] =>
    problems.filter(({ line }) => line === index + 1).map(({ message }) => message);
  try {
    const outcome = await client.submit({ commands, dryRun: true, listEveryFault: true });
    return [lines.map((line, index) => ({ ...line, warnings: messagesAt(outcome.warnings, index) })), outcome];
  } catch (error) {
    const problems = problemsOf(error as Error);
    if (!commands.some(({ line }) => problems.some((problem) => problem.line === line))) throw error;
    const refusalAt = (index: number) => messagesAt(problems, index).join(' ') || undefined;
    return dryRun(
      client,
      lines.map((line, index) => ({ ...line, refusal: line.refusal ?? refusalAt(index) })),
    );
  }
}

/** Through the last day, up to the one being closed, that has a level once the typed inputs are in. */
function publicationOf(benchmark: Row, outcome: Outcome | undefined, day: string): PublishingLine[] {
  const id = textOf(benchmark.benchmark);
  const levels = outcome?.effects.find(({ view }) => view?.name === 'levels' && (view.keys as Row).benchmark === id);
  const days = [benchmark, ...(levels?.changes ?? []).flatMap(({ after }) => (after ? [after] : []))];
  const last = days
    .filter(({ date }) => textOf(date) <= day)
    .reduce((latest, each) => (textOf(each.date) >= textOf(latest.date) ? each : latest), benchmark);
  const through = textOf(last.date);
  if (through <= textOf(benchmark.publishedDate)) return [];
  const command = { type: 'PublishLevels', benchmark: id, through };
  return [{ id, command, warnings: [], through, level: textOf(last.level) }];
}

/** What recording the typed inputs and publishing every level that then exists would do. It writes nothing. */
export async function previewClosing(
  client: RollbookClient,
  typed: readonly TypedInput[],
  benchmarks: readonly Row[],
  day: string,
): Promise<ClosingPreview> {
  const [inputs, ofInputs] = await dryRun(client, await Promise.all(typed.map((each) => lineFor(client, each))));
  const publications = benchmarks.flatMap((benchmark) => publicationOf(benchmark, ofInputs, day));
  if (publications.length === 0) return { inputs, publications, outcome: ofInputs };
  const [lines, outcome] = await dryRun(client, [...inputs, ...publications]);
  return {
    inputs: lines.slice(0, inputs.length),
    publications: publications.map((each, index) => ({ ...each, ...lines[inputs.length + index] })),
    outcome,
  };
}
