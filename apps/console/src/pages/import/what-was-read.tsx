import { type ImportReport } from '@rollbook/client';
import { counted } from '../../format/figures';
import { Notes } from '../../ui/notice';
import { Pairs } from '../../ui/panel';

const MOST_LISTED = 12;

function lines(texts: readonly string[]) {
  if (texts.length === 0) return null;
  const more = texts.length > MOST_LISTED ? [`and ${texts.length - MOST_LISTED} more`] : [];
  return [...texts.slice(0, MOST_LISTED), ...more].map((text, index) => <div key={index}>{text}</div>);
}

export function WhatWasRead({ file }: Pick<ImportReport, 'file'>) {
  const read = file.read.map(({ subject, count, from, to }) => {
    return `${subject}: ${counted(count, 'value')}, ${from === to ? `on ${from}` : `from ${from} to ${to}`}`;
  });
  const skipped = file.skipped.map(({ cause, count, lines, names }) => {
    const examples = [lines.length > 0 ? `line ${lines.join(', ')}` : '', ...names].filter(Boolean).join('; ');
    return `${counted(count, 'row')}: ${cause}${examples && ` (${examples})`}`;
  });
  const summary = {
    Sheet: file.sheet,
    Rows: counted(file.rows, 'row'),
    Read: lines(read) ?? 'Nothing',
    Skipped: lines(skipped),
  };
  return (
    <>
      <div className="padded effect figure">
        <Pairs look="facts" of={summary} />
      </div>
      <Notes notes={file.notes} tone="info" />
    </>
  );
}
