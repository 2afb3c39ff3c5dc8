import { type ReactNode } from 'react';
import { Link } from '../address/link';
import { worded } from './message';

interface PageProps {
  readonly title: string;
  readonly summary?: ReactNode;
  /** The pages above this one, each as its title and address. */
  readonly crumbs?: readonly (readonly [string, string])[];
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Page({ title, summary, crumbs, actions, children }: PageProps) {
  return (
    <div className="page">
      <title>{`${title} · Rollbook`}</title>
      <header>
        <div>
          {crumbs && (
            <nav className="crumbs" aria-label="Breadcrumbs">
              {crumbs.map(([label, to]) => (
                <Link key={to} to={to}>
                  {label}
                </Link>
              ))}
            </nav>
          )}
          <h1>{title}</h1>
          {summary && <p>{worded(summary)}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </div>
  );
}
