import { type ReactNode } from 'react';
import { useSelections } from '../address/address';
import { Link } from '../address/link';
import { searchFor } from '../format/words';
import { Empty } from '../ui/loaded';
import { Panel } from '../ui/panel';

interface Entry {
  readonly area: string;
  readonly title: string;
  readonly summary: string;
  readonly to: string;
  readonly tag?: ReactNode;
}

export function DirectoryFilter({ label }: { label: string }) {
  const [{ filter = '' }, select] = useSelections();
  return (
    <input
      className="input filter"
      type="search"
      placeholder="Filter"
      aria-label={label}
      value={filter}
      onChange={({ target }) => select({ filter: target.value })}
    />
  );
}

/** Links with their summaries, by area. */
export function Directory({ entries }: { entries: readonly Entry[] }) {
  const [{ filter = '' }] = useSelections();
  const matches = searchFor(filter);
  const found = entries.filter(({ area, title, summary }) => matches(`${area} ${title} ${summary}`));
  if (found.length === 0) return <Empty>Nothing matches “{filter}”.</Empty>;
  return (
    <div className="directory">
      {[...new Set(found.map(({ area }) => area))].map((area) => (
        <Panel key={area} title={area}>
          {found
            .filter((entry) => entry.area === area)
            .map(({ title, summary, to, tag }) => (
              <Link key={to} to={to}>
                <strong>{title}</strong> {tag}
                <small>{summary}</small>
              </Link>
            ))}
        </Panel>
      ))}
    </div>
  );
}
