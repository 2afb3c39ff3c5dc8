import { capitalised } from '@rollbook/conventions';
import { type Explanation } from '@rollbook/declarations';
import { type Evidence, type EvidenceEvent, type PublishedFigure } from './evidence';
import { Html, markup } from './html';

const STYLE =
  new Html(`body{font:10pt/1.4 system-ui,sans-serif;color:#111;max-width:60rem;margin:2rem auto;padding:0 1rem}
h1{font-size:16pt;margin:0 0 1rem}h2{font-size:12pt;margin:1.6rem 0 .4rem;break-after:avoid}p{margin:.4rem 0}
table{border-collapse:collapse;width:100%}tr{break-inside:avoid}thead th{border-bottom:1px solid #111}
th,td{text-align:left;vertical-align:top;padding:.25rem .75rem .25rem 0;border-bottom:1px solid #ccc;overflow-wrap:break-word}
.figure{text-align:right;font-variant-numeric:tabular-nums;white-space:nowrap}.time,.name{white-space:nowrap}
code{font:8pt/1.4 ui-monospace,monospace;overflow-wrap:anywhere}small{color:#444;font-weight:400;display:block}
@page{margin:15mm}@media print{body{margin:0;max-width:none}}`);

/** These tags enclose the evidence as JSON, which the page carries for programs to read. */
export const DATA_START = '<script type="application/json" id="evidence">';
export const DATA_END = '</script>';

/** Past this, an event's data is left to the copy that the page carries. */
const LONGEST_DATA_SHOWN = 400;

const timeOf = (instant: string): string => `${instant.slice(0, 10)} ${instant.slice(11, 19)} UTC`;
const aside = (label: string, value: string | number | null | undefined): Html =>
  value === null || value === undefined ? markup`` : markup`<small>${label} ${value}</small>`;

function people({ envelope: { actor, approver, origin } }: EvidenceEvent): Html {
  const approval = markup`${aside('approved by', approver)}${aside('with', origin?.approverCredential)}`;
  return markup`<span class="name">${actor}</span>${aside('with', origin?.credential)}${approval}`;
}

function publishedRow({ how, position, value }: PublishedFigure, events: Evidence['events']): Html {
  const event = events.find(({ envelope }) => envelope.position === position);
  return markup`<tr><th>As ${how}${aside('Reason:', event?.envelope.reason)}<td class="figure">${value ?? 'withdrawn'}<td class="figure">${position}
<td class="time">${event ? timeOf(event.envelope.recordedAt) : ''}<td>${event ? people(event) : ''}`;
}

function termsTable(heading: string, { terms, sources }: Pick<Explanation, 'terms' | 'sources'>): Html {
  if (terms.length === 0) return markup``;
  const rows = terms.map(
    ({ part = '', name, value, detail = '' }) =>
      markup`<tr><td>${part}<td>${name}<td class="figure">${value}<td>${detail}`,
  );
  return markup`<h2>${heading}</h2>
<table><thead><tr><th>Part<th>Term<th class="figure">Value<th>Working<tbody>
${rows}</table>
<p>From events ${[...new Set(sources)].sort((a, b) => a - b).join(', ')}.</p>`;
}

function eventRow(event: EvidenceEvent): Html {
  const { position, type, recordedAt, reason, supersedes, origin, data, hash } = event.envelope;
  const json = JSON.stringify(data);
  const shown = json.length > LONGEST_DATA_SHOWN ? `${json.slice(0, LONGEST_DATA_SHOWN)}…` : json;
  const file = markup`${aside('File', origin?.fileName)}${aside('File SHA-256', origin?.fileSha256)}`;
  return markup`<tr><td class="figure">${position}<td>${capitalised(event.subject)}${aside('Replaces event', supersedes)}
${aside('Reason:', reason)}${file}<small><code>${type} ${shown}</code></small><small><code>hash ${hash}</code></small>
<td class="time">${timeOf(recordedAt)}<td>${people(event)}`;
}

/** A page to read and print. It loads nothing and runs nothing. `signedBy` is the fingerprint of a key. */
export function evidencePage(evidence: Evidence, signedBy: string | undefined): string {
  const { known, published, head, events, notes, asOf } = evidence;
  const data = JSON.stringify(evidence).replaceAll('<', '\\u003c');
  const signature = signedBy
    ? markup`The file is signed with the Ed25519 key whose SHA-256 is <code>${signedBy}</code>.`
    : markup`The file is not signed.`;
  return markup`<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Evidence: ${known.figure}</title>
<style>${STYLE}</style>
<p>Rollbook evidence, as of ${asOf}</p>
<h1>${known.figure}</h1>
<table><thead><tr><th><th class="figure">Value<th class="figure">Event<th>Recorded<th>By<tbody>
${published.map((each) => publishedRow(each, events))}
<tr><th>As now known<td class="figure">${known.value || 'none'}<td class="figure">${head.position}<td class="time">${timeOf(head.recordedAt)}<td></table>
${notes.map((note) => markup`<p>${note}</p>`)}
${termsTable('Terms as now known', known)}
${published.map((each) => termsTable(`Terms as ${each.how} in event ${each.position}`, each))}
<h2>The events behind it</h2>
<table><thead><tr><th class="figure">Event<th>What it records<th>Recorded<th>By<tbody>
${events.map(eventRow)}</table>
<h2>The head of the log</h2>
<p>Event ${head.position} has the hash <code>${head.hash}</code>, which covers every event up to it.</p>
<p>${signature} A printed copy proves nothing. Check the file itself with <code>rollbook verify --evidence FILE</code>.</p>
${new Html(DATA_START + data + DATA_END)}
</html>
`.text;
}
