import { type CatalogueListing } from '@rollbook/client';
import { type ReactNode, use } from 'react';
import { isPast, type Selections, useTimes } from '../address/address';
import { Link } from '../address/link';
import { commandPath, eventPath } from '../address/paths';
import { type CodeNames, type MessagePart, messageParts } from '../format/message-parts';
import { commandIn, SessionContext } from '../session/session';

const NO_NAMES: CodeNames = { commands: new Set(), others: new Set() };
const namesByCatalogue = new WeakMap<CatalogueListing, CodeNames>();

function namesIn(catalogue: CatalogueListing): CodeNames {
  const { commands, annotations, views, explainers, log, imports } = catalogue;
  const known = namesByCatalogue.get(catalogue);
  if (known) return known;
  const schemas = [
    annotations,
    imports?.options,
    ...commands.map(({ schema }) => schema),
    ...[...views, ...explainers].map(({ keys }) => keys),
  ];
  const others = new Set([
    'asOf',
    'knownAt',
    ...(log?.eventTypes ?? []),
    ...schemas.flatMap((schema) => Object.keys(schema?.properties ?? {})),
    ...views.flatMap(({ columns }) => Object.keys(columns)),
  ]);
  const names = { commands: new Set(catalogue.commandTypes), others };
  namesByCatalogue.set(catalogue, names);
  return names;
}

function useMessageParts(): (message: string) => MessagePart[] {
  const catalogue = use(SessionContext)?.catalogue;
  return (message) => messageParts(message, catalogue ? namesIn(catalogue) : NO_NAMES);
}

/** As `Message`, but as plain text, for a title or the inside of a link. */
export function useWording(): (message: string) => string {
  const partsOf = useMessageParts();
  return (message) =>
    partsOf(message)
      .map(({ text }) => text)
      .join('');
}

export const Wording = ({ text }: { text: string }): string => useWording()(text);

interface MessageProps {
  readonly text: string;
  /** What the form of a command that it names should start with. */
  readonly fields?: Selections;
  readonly tabIndex?: number;
}

/** A message of the server in the words of a page. The commands and events that it names are links, if the role may follow them. */
export function Message({ text, fields, tabIndex }: MessageProps) {
  const catalogue = use(SessionContext)?.catalogue;
  const [partsOf, times] = [useMessageParts(), useTimes()];
  const pathOf = ({ command, event }: MessagePart): string | undefined => {
    if (event !== undefined && catalogue?.log) return eventPath(event);
    const mayIssue = command !== undefined && catalogue && !isPast(times) && commandIn(catalogue, command);
    return mayIssue ? commandPath(command, fields) : undefined;
  };
  return partsOf(text).map((part, index) => {
    const to = pathOf(part);
    if (to === undefined) return part.command === undefined ? part.text : `“${part.text}”`;
    return (
      <Link key={index} to={to} tabIndex={tabIndex}>
        {part.text}
      </Link>
    );
  });
}

/** Text goes through `Message`, and anything else is shown as it is. */
export const worded = (content: ReactNode): ReactNode =>
  typeof content === 'string' ? <Message text={content} /> : content;
