export const LINE_SYMBOL = 'M-6-1h12v2h-12Z';

export interface LegendEntry {
  readonly label: string;
  /** The CSS variable of its colour. */
  readonly colour: string;
  /** An SVG path around the origin, at most 12 pixels wide. */
  readonly path: string;
}

export function ChartLegend({ entries }: { entries: readonly LegendEntry[] }) {
  return (
    <div className="legend">
      {entries.map(({ label, colour, path }) => (
        <span key={label}>
          <svg viewBox="-6 -6 12 12" aria-hidden>
            <path d={path} fill={`var(${colour})`} />
          </svg>
          {label}
        </span>
      ))}
    </div>
  );
}
