import { useEffect, useRef } from 'react';
import { Link } from '../address/link';

interface Tab {
  readonly label: string;
  readonly to: string;
  readonly isCurrent: boolean;
}

export function Tabs({ label, tabs }: { label: string; tabs: readonly Tab[] }) {
  const strip = useRef<HTMLElement>(null);
  const current = tabs.findIndex(({ isCurrent }) => isCurrent);
  // In a narrow window the strip scrolls sideways, and the current tab may be past its edge.
  useEffect(() => {
    const tab = strip.current?.children[current]?.getBoundingClientRect();
    if (!strip.current || !tab) return;
    strip.current.scrollLeft += Math.max(0, tab.right - strip.current.getBoundingClientRect().right);
  }, [current]);
  return (
    <nav ref={strip} className="tabs" aria-label={label}>
      {tabs.map(({ label, to, isCurrent }) => (
        <Link key={to} to={to} aria-current={isCurrent ? 'page' : undefined}>
          {label}
        </Link>
      ))}
    </nav>
  );
}

interface SegmentsProps<Option extends string> {
  readonly label: string;
  readonly options: readonly Option[];
  readonly value: string | undefined;
  readonly onChange: (option: Option) => void;
}

export function Segments<Option extends string>({ label, options, value, onChange }: SegmentsProps<Option>) {
  return (
    <div className="segments" role="group" aria-label={label}>
      {options.map((option) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {option}
        </button>
      ))}
    </div>
  );
}
