import { type Cell } from '@rollbook/client';
import { type ReactNode } from 'react';
import { Link } from '../address/link';
import { useMayIssueAny } from './command-link';

const correctionPath = (position: Cell | undefined): string =>
  `/commands/correct/${encodeURIComponent(position ?? '')}`;

interface CorrectLinkProps {
  /** The number of the event that records the quote, auction or trade. */
  readonly position: Cell | undefined;
  readonly className?: string;
  readonly tabIndex?: number;
  readonly children?: ReactNode;
}

export function CorrectLink({ position, children = 'Correct', ...link }: CorrectLinkProps) {
  if (!useMayIssueAny() || position === null || position === undefined) return null;
  return (
    <Link {...link} to={correctionPath(position)}>
      {children}
    </Link>
  );
}
