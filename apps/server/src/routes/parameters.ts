import {
  EVIDENCE_FORMATS,
  type EvidenceFormat,
  KnownHead,
  LevelFileKeys,
  LogFilter,
  Times,
} from '@rollbook/back-office';
import { type IsoDate } from '@rollbook/conventions';
import { choice, day, Field, flag, Optional, sha256Hex, text, whole } from '@rollbook/declarations';

export class WriteParameters {
  @Optional(flag(), 'Work out the events and their effects, and write nothing.')
  dryRun?: boolean;
}

const fileNameParameter = Optional(
  text({ maxLength: 255 }),
  "The file's name, which may say what its columns leave out.",
);

export class UploadParameters extends WriteParameters {
  @fileNameParameter
  fileName?: string;
}

const ROW_FORMATS = ['json', 'csv', 'xlsx', 'table'] as const;
export type RowFormat = (typeof ROW_FORMATS)[number];

const stampParameter = Optional(
  flag(),
  'Put asOf, knownAt and headHash in the answer itself: as last columns of its rows, or as stamp in an object.',
);
const excelParameter = Optional(flag(), 'Start CSV with a byte-order mark, so that Excel shows accents rightly.');
const reportFormatParameter = Optional(choice(['json', 'csv', 'xlsx']), 'csv and xlsx give a file. Default: json.');

export interface DownloadParameters {
  readonly format?: RowFormat;
  readonly stamp?: boolean;
  readonly excel?: boolean;
}

export class ViewParameters extends Times {
  @Optional(
    choice(ROW_FORMATS),
    'json is an array of rows, and table an object that adds their columns and notes. Default: by Accept, else json.',
  )
  format?: RowFormat;

  @Optional(whole({ min: 1 }), 'The most rows to give. The Link header then leads to the next page. Default: all.')
  limit?: number;

  @Optional(whole(), 'How many rows to skip. Default 0.')
  offset?: number;

  @stampParameter
  stamp?: boolean;

  @excelParameter
  excel?: boolean;
}

export class ReconcileParameters extends Times {
  @fileNameParameter
  fileName?: string;

  @Optional(
    choice(ROW_FORMATS),
    'json is an array of breaks, and table an object that adds what was read. Default: json.',
  )
  format?: RowFormat;

  @stampParameter
  stamp?: boolean;

  @excelParameter
  excel?: boolean;
}

export class ExplanationParameters extends Times {
  @reportFormatParameter
  format?: RowFormat;

  @stampParameter
  stamp?: boolean;

  @excelParameter
  excel?: boolean;
}

export class VerifyParameters extends KnownHead {
  @reportFormatParameter
  format?: RowFormat;

  @stampParameter
  stamp?: boolean;

  @excelParameter
  excel?: boolean;
}

export class DiffParameters {
  @Field(text(), 'The earlier point of knowledge: the number of an event, a time, or the end of a date in UTC.')
  from!: string;

  @Optional(text(), 'The later point of knowledge. Default: now.')
  to?: string;

  @Optional(day(), 'The business date of both sides. Default: the date of the later point, in UTC.')
  asOf?: IsoDate;

  @reportFormatParameter
  format?: RowFormat;

  @stampParameter
  stamp?: boolean;

  @excelParameter
  excel?: boolean;
}

const knownAtParameter = Optional(text(), 'Leave out what came after this event or time.');

export class LogParameters extends LogFilter {
  @knownAtParameter
  knownAt?: string;

  @reportFormatParameter
  format?: RowFormat;

  @stampParameter
  stamp?: boolean;

  @excelParameter
  excel?: boolean;
}

export class EvidenceParameters extends Times {
  @Optional(choice(EVIDENCE_FORMATS), 'html is a page to read and print, with the data inside. Default: json.')
  format?: EvidenceFormat;
}

export class LevelFileParameters extends LevelFileKeys {
  @knownAtParameter
  knownAt?: string;

  @Optional(choice(ROW_FORMATS), 'Default: csv, which is the form that is signed.')
  format?: RowFormat;
}

export class EventParameters {
  @knownAtParameter
  knownAt?: string;
}

export class ExportParameters {
  @Optional(whole({ max: 1e15 }), 'Only events after this one. Default 0.')
  after?: number;

  @Optional(sha256Hex(), 'The hash that you hold for that event. If the log has another, the export is refused.')
  afterHash?: string;
}

export class FeedParameters {
  @Optional(text(), "The view to follow, with its keys as further parameters. Default: log, the log's own events.")
  view?: string;

  @Optional(
    text(),
    'The id of the last message applied, or the number of an event, alone or as NUMBER:HASH. The Last-Event-ID header comes before it.',
  )
  after?: string;

  @Optional(day(), 'Hold a view at this business date. Default: today in UTC, moving on at midnight.')
  asOf?: IsoDate;
}
