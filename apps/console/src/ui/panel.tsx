import { type ReactNode } from 'react';

export interface PanelProps {
  readonly title: string;
  /** A few quiet words beside the title. */
  readonly aside?: ReactNode;
  readonly actions?: ReactNode;
  /** Takes as much of the page's height as is left, and scrolls inside it. */
  readonly fill?: boolean;
  /** For a panel in a dialog, which then has a button to close it. */
  readonly onClose?: () => void;
  readonly children: ReactNode;
}

export function Panel({ title, aside, actions, fill, onClose, children }: PanelProps) {
  return (
    <section className={fill ? 'panel fill' : 'panel'} aria-label={title}>
      <header>
        <h2>{title}</h2>
        {aside && <span className="faint figure">{aside}</span>}
        {(actions !== undefined || onClose) && (
          <div className="row">
            {actions}
            {onClose && (
              <button type="button" className="button quiet small" onClick={onClose}>
                Close
              </button>
            )}
          </div>
        )}
      </header>
      {children}
    </section>
  );
}

/** Named values. Those with no value are left out. */
export function Pairs({ look, of }: { look: 'stats' | 'facts'; of: Readonly<Record<string, ReactNode>> }) {
  return (
    <dl className={look}>
      {Object.entries(of)
        .filter(([, value]) => value !== undefined && value !== null)
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
