import {
  catalogue,
  type Evidence,
  EVIDENCE_FORMATS,
  evidenceFile,
  type EvidenceFormat,
  readEvidenceFile,
  Times,
} from '@rollbook/back-office';
import { type ExplainerDeclaration } from '@rollbook/declarations';
import { type Command, Option } from 'commander';
import { withApi } from '../connection';
import { addFieldFlags } from '../flags';
import { addExamples, asFlags } from '../help';
import { addSigningKeyFlag } from '../key-flags';
import { addLedgerFlags } from '../ledger-flags';
import { amountOf, printChunk, tell } from '../output/streams';
import { writeOutput } from '../write-output';

interface OutputFlags {
  readonly out?: string;
  readonly format?: EvidenceFormat;
}

/** What the evidence says, in a few lines. */
export function summaryOfEvidence({ known, published, head, events }: Evidence): string {
  return [
    `${known.figure} is ${known.value || 'no longer given'}, as known at event ${head.position}.`,
    ...published.map(({ how, value, position }) => `It was ${how} as ${value ?? 'withdrawn'} in event ${position}.`),
    `The evidence holds ${amountOf(events.length, 'event')}, and the head hash ${head.hash}.`,
  ].join('\n');
}

function addFigure(parent: Command, { name, summary, keys: keysClass, example }: ExplainerDeclaration): void {
  const command = parent.command(name).description(summary);
  const keys = addFieldFlags(command, keysClass);
  const times = addFieldFlags(command, Times);
  command.option('--out <file>', 'Where to write it. Default: standard output.');
  const formats =
    'html is a page to read and print, with the data inside. Default: html where --out ends so, else json.';
  command.addOption(new Option('--format <format>', formats).choices(EVIDENCE_FORMATS));
  const signingKey = addSigningKeyFlag(command);
  addLedgerFlags(command);
  addExamples(command, `evidence ${name}${asFlags(example)} --out evidence.html`);

  command.action(async ({ out, format = /\.html?$/i.test(out ?? '') ? 'html' : 'json' }: OutputFlags) => {
    const [request, key] = [{ figure: name, keys: keys(), ...times() }, signingKey()];
    const file = await withApi(command, async (api) =>
      // A server signs with a key of its own, unless one is given here.
      api.evidenceFile && !key
        ? api.evidenceFile(request, format)
        : evidenceFile(await api.evidence(request), format, key),
    );
    if (out === undefined) await printChunk(file);
    else writeOutput(out, file, 'out');
    const { evidence, signature } = readEvidenceFile(Buffer.from(file));
    tell(summaryOfEvidence(evidence));
    tell(signature ? `It is signed with the key ${signature.key}.` : 'It is not signed. --signing-key would sign it.');
  });
}

export function addEvidence(program: Command): void {
  const command = program
    .command('evidence')
    .summary('Write one figure with all that it rests on, for an auditor.')
    .description(
      'Write one file for a figure: as published and as now known, its terms, the events behind it and the head hash. "rollbook verify --evidence" checks it.',
    )
    .usage('<figure> [options]');
  addExamples(command, 'evidence level --benchmark steepener --date 2024-03-21 --out level.html');
  for (const explainer of catalogue.explainers.values()) addFigure(command, explainer);
}
