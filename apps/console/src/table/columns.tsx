import { type Cell, type Column, type Row } from '@rollbook/client';
import { type ReactNode } from 'react';
import { Link } from '../address/link';
import { eventPath } from '../address/paths';
import { figure, placesOf } from '../format/figures';
import { placesOfKind } from '../format/places';
import { instantText } from '../format/times';
import { choiceInWords, labelOf, textOf } from '../format/words';
import { Badge } from '../ui/badge';
import { Message, Wording } from '../ui/message';
import { MissingChip } from '../ui/missing-chip';
import { isFigure } from './arrange';
import { type GridColumn } from './heading';

/** A decimal with more places is shown rounded. Its tooltip and the download have every digit. */
const MOST_PLACES = 6;
/** In characters. A longer cell may be cut short, and so has a title. */
const LONGEST_SURE_TO_FIT = 18;
const PROSE = new Set(['subject', 'summary', 'detail', 'statement', 'reason', 'meaning', 'note']);
/** Columns that hold the server's messages, which are put into the words of a page. Users' own text never is. */
const MESSAGES = new Set(['summary', 'detail', 'meaning', 'stoppedBy', 'warning', 'missing', 'note']);
/** Columns that hold the name of a command, an event or a financial centre. */
const CODE_NAMES = new Set(['type', 'command', 'centre']);
const STATES = new Set(['status', 'change']);
/** Whole numbers that are names, and so have no separators. */
const NUMBERED = new Set(['series', 'proposal', 'year']);

/** How a page wants a column shown, where that differs from what its kind implies. */
export interface ColumnDisplay {
  readonly label?: string;
  readonly places?: number;
  readonly isMinor?: boolean;
  readonly to?: (row: Row) => string | undefined;
  /** A link in the colour of the text, for a column of amounts that would otherwise be all blue. */
  readonly isQuiet?: boolean;
  /** Other columns that `cell` shows too, and so that the filter should search. */
  readonly standsFor?: readonly string[];
  readonly cell?: (row: Row, tabIndex: number) => ReactNode;
}

export type ColumnDisplays = Readonly<Record<string, ColumnDisplay>>;

/** The columns to show, written with a space between their names. */
export const columnNames = (names: string): readonly string[] => names.split(' ');

/** Every figure of a column gets the same places: those of its kind, or else the most that any of them has. */
export const placesFor = (name: string, rows: readonly Row[]): number => placesOfKind(name) ?? placesNeeded(name, rows);

function placesNeeded(name: string, rows: readonly Row[]): number {
  const needed = rows.reduce((most, row) => Math.max(most, placesOf(textOf(row[name]))), 0);
  return Math.min(needed, MOST_PLACES);
}

export function cellText(name: string, { kind }: Column, cell: Cell | undefined, places: number): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  if (kind === 'decimal') return figure(cell, places);
  if (kind === 'money' || (kind === 'whole' && !NUMBERED.has(name))) return figure(cell);
  if (CODE_NAMES.has(name)) return choiceInWords(String(cell));
  return kind === 'instant' ? instantText(String(cell)) : String(cell);
}

export function headingOf(name: string, column: Column) {
  const { label, unit = column.kind === 'instant' ? 'UTC' : undefined } = labelOf(name);
  const textFit = column.kind !== 'text' ? 'code' : PROSE.has(name) ? 'prose' : undefined;
  return { name, label, unit, description: column.description, fit: isFigure(column) ? 'figure' : textFit } as const;
}

export function columnOf(
  name: string,
  column: Column,
  rows: readonly Row[],
  display: ColumnDisplay = {},
): GridColumn<Row> {
  const { kind } = column;
  const places =
    display.places ?? (kind === 'decimal' ? placesFor(name, rows) : kind === 'money' ? placesNeeded(name, rows) : 0);
  const heading = headingOf(name, column);
  const plain = (row: Row, tabIndex: number): ReactNode => {
    const text = cellText(name, column, row[name], places);
    if (text === '') return null;
    const to = display.to ? display.to(row) : kind === 'position' ? eventPath(text) : undefined;
    // Yen have no cents, so beside dollars they are padded to keep the digits in line.
    const blanks = kind === 'money' && places > 0 && !text.includes('.') ? '.00' : undefined;
    if (to !== undefined) {
      return (
        <Link to={to} tabIndex={tabIndex} className={display.isQuiet ? 'quiet' : undefined} data-blanks={blanks}>
          {text}
        </Link>
      );
    }
    if (name === 'stoppedBy') return <MissingChip text={text} tabIndex={tabIndex} />;
    if (MESSAGES.has(name) && kind === 'text') return <Message text={text} tabIndex={tabIndex} />;
    // The subject of a proposal or a policy names commands.
    if (name === 'subject' && /^(Proposal|ApprovalPolicy)/.test(textOf(row.type))) return <Wording text={text} />;
    if (STATES.has(name) && kind === 'text') return <Badge state={text} />;
    if (row[name] === false) return <span className="faint">{text}</span>;
    return blanks ? <span data-blanks={blanks}>{text}</span> : text;
  };
  return {
    ...heading,
    label: display.label ?? heading.label,
    isMinor: display.isMinor,
    cell: display.cell ?? plain,
    title(row) {
      const text = textOf(row[name]);
      if (MESSAGES.has(name) || CODE_NAMES.has(name)) return undefined;
      return (kind === 'decimal' ? placesOf(text) > places : text.length > LONGEST_SURE_TO_FIT) ? text : undefined;
    },
    length(row) {
      const text = textOf(row[name]);
      const others = display.standsFor?.reduce((total, other) => total + textOf(row[other]).length, 0) ?? 0;
      return text.length + others - (kind === 'decimal' ? placesOf(text) : 0);
    },
  };
}
