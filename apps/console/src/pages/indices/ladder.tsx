import { type Row } from '@rollbook/client';
import { type ReactNode } from 'react';
import { figureOfKind } from '../../format/places';
import { textOf } from '../../format/words';

const RUNG_GAP = 0.035;

const share = (row: Row, name: string): number => Number(row[name]);
const shown = (row: Row, name: string): string => figureOfKind(name, row[name]);

/** The whole pool to scale, with a band from each tranche's place in it to its rung. */
function Pool({ tranches }: { tranches: readonly Row[] }) {
  const rungHeight = 100 / tranches.length;
  return (
    <svg className="pool" viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden>
      {tranches.map((row, index) => {
        const [top, bottom] = [100 - share(row, 'quotedDetachPct'), 100 - share(row, 'quotedAttachPct')];
        const heightOf = (name: string): number => ((bottom - top) * share(row, name)) / 100;
        const [lost, recovered] = [heightOf('lossPct'), heightOf('recoveredPct')];
        const [rungTop, rungBottom] = [(index + RUNG_GAP) * rungHeight, (index + 1 - RUNG_GAP) * rungHeight];
        return (
          <g key={index}>
            <polygon className="band" points={`40,${top} 100,${rungTop} 100,${rungBottom} 40,${bottom}`} />
            <rect className="standing" y={top} width={40} height={bottom - top} />
            <rect className="lost" y={bottom - lost} width={40} height={lost} />
            <rect className="recovered" y={top} width={40} height={recovered} />
          </g>
        );
      })}
    </svg>
  );
}

/** Every rung is as tall as the next, so that a thin tranche can be read. The pool beside them is to scale. */
export function Ladder({ rows, nameOf }: { rows: readonly Row[]; nameOf: (tranche: Row) => ReactNode }) {
  const tranches = rows.toReversed();
  return (
    <figure className="ladder">
      <div className="ladder-headings" aria-hidden>
        <span>Pool</span>
        <span>Tranche</span>
        <span>Actual points %</span>
        <span>Factor</span>
      </div>
      <Pool tranches={tranches} />
      <ol aria-label="Tranches, most senior first">
        {tranches.map((row) => (
          <li key={textOf(row.tranche)} className="figure">
            <div className="rung">
              <i className="recovered" style={{ height: `${share(row, 'recoveredPct')}%` }} />
              <i className="lost" style={{ height: `${share(row, 'lossPct')}%` }} />
            </div>
            <div>
              <strong>{nameOf(row)}</strong>
              {share(row, 'recoveredPct') > 0 && <small>{shown(row, 'recoveredPct')}% written down</small>}
              {share(row, 'lossPct') > 0 && <small className="loss">{shown(row, 'lossPct')}% lost</small>}
            </div>
            <span>
              <span className="unseen">Actual points </span>
              {shown(row, 'attachPct')} – {shown(row, 'detachPct')}
            </span>
            <span>
              <span className="unseen">Factor </span>
              {shown(row, 'factor')}
            </span>
          </li>
        ))}
      </ol>
      <figcaption className="legend">
        <span className="standing">Outstanding</span>
        <span className="lost">Losses, from below</span>
        <span className="recovered">Recoveries, from above</span>
      </figcaption>
    </figure>
  );
}
