import { type ReactNode } from 'react';
import { useSelections } from '../address/address';
import { Link } from '../address/link';
import { searchFor } from '../format/words';
import { FilterInput } from '../ui/filter-input';
import { Empty } from '../ui/loaded';
import { Wording } from '../ui/message';
import { Panel } from '../ui/panel';

interface Entry {
  readonly area: string;
  readonly title: string;
  readonly summary: string;
  readonly to: string;
  readonly tag?: ReactNode;
}

export const DirectoryFilter = ({ label }: { label: string }) => <FilterInput name="filter" label={label} />;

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
                <small>
                  <Wording text={summary} />
                </small>
              </Link>
            ))}
        </Panel>
      ))}
    </div>
  );
}
