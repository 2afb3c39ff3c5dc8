import type { Principal, Signature, Table } from '@rollbook/back-office';
import type { Problem } from '@rollbook/conventions';
import type { Column, CommandInput, KeysInput, Row, Schema } from '@rollbook/declarations';
import type { FileSummary } from '@rollbook/files';

export type {
  DiffRequest,
  EventDetail,
  EventSummary,
  Evidence,
  EvidenceFormat,
  ExplainedFigure,
  ExplainRequest,
  ImportReport,
  ImportRequest,
  LedgerApi,
  /** Another name for LedgerApi, kept for programs that import it. */
  LedgerApi as Desk,
  LevelFile,
  LevelFileRequest,
  LogPage,
  LogRequest,
  Outcome,
  Principal,
  RecogniseRequest,
  ReconcileRequest,
  Reconciliation,
  Review,
  ReviewOptions,
  Role,
  Signature,
  Submission,
  Table,
  TypedForm,
  Verification,
  VerifyRequest,
  ViewDiff,
  ViewRequest,
} from '@rollbook/back-office';
export type { Problem } from '@rollbook/conventions';
export type {
  Cell,
  Column,
  ColumnKind,
  CommandInput,
  Effect,
  KeysInput,
  Picker,
  Row,
  RowChange,
  Schema,
  Term,
} from '@rollbook/declarations';
export type { Envelope } from '@rollbook/event-log';
export type { ColumnReport, ColumnUse, FileSummary, Interpretation, Recognition } from '@rollbook/files';

/** The body of every error, as RFC 9457 lays it out. */
export interface ProblemDetails {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  /** What is at fault, and how to mend it. */
  readonly detail: string;
  /** Stable, for programs to act on. */
  readonly code: string;
  readonly field?: string;
  readonly line?: number;
  /** Each fault, where several were found at once. */
  readonly problems: readonly Problem[];
  /** For a refused file whose table was found: what each column was read as. */
  readonly file?: FileSummary;
}

export interface Me extends Pick<Principal, 'name' | 'role'> {
  /** When the token stops working. Null for one that works until it is revoked. */
  readonly expiresAt: string | null;
  /** What the server was started with, to tell it from others. */
  readonly serverLabel: string | null;
}

/** What a page needs to sign someone in at the OIDC provider, by the code flow with PKCE. None of it is secret. */
export interface OidcSignIn {
  readonly issuer: string;
  readonly clientId: string;
  /** The scopes to ask for, with spaces between. */
  readonly scope: string;
  /** Where it is set, send it as `resource` in both the authorization request and the token request. */
  readonly resource: string | null;
  readonly authorizationEndpoint: string;
  readonly tokenEndpoint: string;
  readonly endSessionEndpoint: string | null;
}

export interface SignInSettings {
  /** Null where people sign in only by giving a token. */
  readonly oidc: OidcSignIn | null;
}

/** Says what an answer was read from, so that it can be asked for again and checked with `verify --head`. */
export interface Stamp {
  readonly asOf: string;
  /** A log position. */
  readonly knownAt: number;
  /** The hash of the event at that position. */
  readonly headHash: string;
}

/** The end of the log. */
export interface SignedHead {
  readonly position: number;
  readonly hash: string;
  /** Of the line "rollbook head POSITION HASH". Null where the server has no key. */
  readonly signature: Signature | null;
}

/** A file as the server names it. */
export interface SavedFile {
  readonly fileName: string;
  readonly content: Blob;
}

export interface CommandEntry {
  readonly type: string;
  readonly area: string;
  readonly summary: string;
  /** Its own fields. Those that every command takes are in the catalogue's `annotations`. */
  readonly schema: Schema;
  readonly example: CommandInput;
  readonly needsReason: boolean;
  readonly needsApproval: boolean;
}

export interface ExplainerEntry {
  readonly name: string;
  readonly summary: string;
  readonly keys: Schema;
  readonly example: KeysInput;
}

export interface ViewEntry extends ExplainerEntry {
  readonly area: string;
  readonly columns: Readonly<Record<string, Column>>;
  readonly rowKey: readonly string[];
}

export interface ImportKindEntry {
  readonly kind: string;
  readonly summary: string;
  /** The names of the import options that apply to it. */
  readonly options: readonly string[];
  /** What the option `columns` may name. */
  readonly fields?: readonly string[];
}

/** What the signed-in role may use. */
export interface CatalogueListing {
  readonly commands: readonly CommandEntry[];
  /** The name of every command, even those that the role may not issue, since a message can name any. */
  readonly commandTypes?: readonly string[];
  /** The fields that every command takes: reason, commandId and supersedes. */
  readonly annotations: Schema;
  readonly views: readonly ViewEntry[];
  readonly explainers: readonly ExplainerEntry[];
  /** Null for a role that may not read the log. */
  readonly log: { readonly filter: Schema; readonly eventTypes: readonly string[] } | null;
  /** Null for a role that may not import. */
  readonly imports: { readonly kinds: readonly ImportKindEntry[]; readonly options: Schema } | null;
  /** Null for a role that may not read the books. */
  readonly reconciliations?: CatalogueListing['imports'];
}

export interface Paging {
  /** How many rows to skip. */
  readonly offset?: number;
  /** The most rows to give. */
  readonly limit?: number;
}

export interface TablePage extends Table {
  /** The rows in all pages. */
  readonly total: number;
  /** The path of the next page, at the same as-of and known-at. */
  readonly next: string | null;
}

/** How far the ledger has come: the end of the log, and today's date in UTC. */
export interface LedgerPosition {
  readonly position: number;
  readonly asOf: string;
}

export interface Upsert {
  /** The row's key columns, as a JSON array in a string. */
  readonly key: string;
  /** Its place in the view once the whole message is applied, from 0. */
  readonly index: number;
  readonly row: Row;
}

/** The data of a feed's `snapshot` and `changes` messages. A snapshot holds every row as an upsert. */
export interface ViewChanges extends LedgerPosition {
  readonly notes: readonly string[];
  /** In the order of the view. */
  readonly upserts: readonly Upsert[];
  /** The keys of the rows that are gone. */
  readonly retractions: readonly string[];
}
