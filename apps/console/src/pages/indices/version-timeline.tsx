import { type Row } from '@rollbook/client';
import { useEffect, useRef } from 'react';
import { figureOfKind } from '../../format/places';
import { textOf } from '../../format/words';

interface TimelineProps {
  readonly versions: readonly Row[];
  readonly selected: Row | undefined;
  readonly onSelect: (version: Row) => void;
}

/** What stands in place of the names, for a version that removed none. */
const NO_NAME: Readonly<Record<string, string>> = { roll: 'Launch', load: 'As loaded', reissue: 'No name removed' };

const announcementOf = ({ redCode, annexDate }: Row): string =>
  [redCode && `RED code ${textOf(redCode)}`, annexDate && `annex of ${textOf(annexDate)}`].filter(Boolean).join(', ');

function causeOf({ cause, recoveryPct }: Row): string {
  return recoveryPct === null
    ? textOf(cause)
    : `${textOf(cause)}, final price ${figureOfKind('recoveryPct', recoveryPct)}%`;
}

export function VersionTimeline({ versions, selected, onSelect }: TimelineProps) {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    list.current?.querySelector('[aria-pressed=true]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [selected?.version]);
  return (
    <ol ref={list} className="timeline">
      {versions.map((version) => (
        <li key={textOf(version.version)}>
          <button type="button" aria-pressed={version === selected} onClick={() => onSelect(version)}>
            <span>
              <strong>Version {version.version}</strong> <time className="faint">{version.effectiveDate}</time>
            </span>
            <i />
            <b className="figure">
              <span className="unseen">Factor </span>
              {figureOfKind('factor', version.factor)}
              {version.announcementPosition !== null && (
                <span className="badge tone-info" title={announcementOf(version)}>
                  announced
                </span>
              )}
            </b>
            <span title={textOf(version.entity)}>{version.entity ?? NO_NAME[textOf(version.cause)]}</span>
            <small>{causeOf(version)}</small>
          </button>
        </li>
      ))}
    </ol>
  );
}
