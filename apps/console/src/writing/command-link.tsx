import { type ReactNode } from 'react';
import { isPast, type Selections, useTimes } from '../address/address';
import { Link } from '../address/link';
import { commandPath } from '../address/paths';
import { inWords } from '../format/words';
import { commandIn, useSession } from '../session/session';

/** Whether to offer a command: the role may issue it, and the past is not on show. */
export function useMayIssue(): (type: string) => boolean {
  const [{ catalogue }, times] = [useSession(), useTimes()];
  return (type) => !isPast(times) && commandIn(catalogue, type) !== undefined;
}

export function useMayIssueAny(): boolean {
  const mayIssue = useMayIssue();
  return useSession().catalogue.commands.some(({ type }) => mayIssue(type));
}

interface CommandLinkProps {
  readonly type: string;
  readonly fields?: Selections;
  /** A guide to go to, in place of the command's own form. */
  readonly to?: string;
  readonly className?: string;
  readonly tabIndex?: number;
  /** What to show where the command is not offered. By default, nothing. */
  readonly otherwise?: ReactNode;
  readonly children?: ReactNode;
}

export function CommandLink({
  type,
  fields,
  to,
  className = 'button',
  tabIndex,
  otherwise,
  children,
}: CommandLinkProps) {
  if (!useMayIssue()(type)) return otherwise;
  return (
    <Link className={className} tabIndex={tabIndex} to={to ?? commandPath(type, fields)}>
      {children ?? inWords(type)}
    </Link>
  );
}
