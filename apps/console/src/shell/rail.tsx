import { Keyboard, LogOut } from 'lucide-react';
import { useLocation } from 'react-router';
import { Link } from '../address/link';
import { useRows } from '../data/readings';
import { useSession } from '../session/session';
import mark from './mark.svg';
import { sectionAt, sectionsOpenTo } from './sections';

export function Rail({ onShortcuts }: { onShortcuts: () => void }) {
  const { catalogue, signOut } = useSession();
  const current = sectionAt(useLocation().pathname);
  const waiting = useRows('proposals', { status: 'waiting' }).length;
  return (
    <nav className="rail" aria-label="Sections">
      <div className="brand">
        <img src={mark} alt="" width={22} height={22} />
        <span>Rollbook</span>
      </div>
      {sectionsOpenTo(catalogue).map(({ title, path, icon: Icon }) => (
        <Link key={path} to={path} title={title} aria-current={path === current?.path ? 'page' : undefined}>
          <Icon />
          <span>{title}</span>
          {path === '/approvals' && waiting > 0 && <b title={`${waiting} waiting`}>{waiting}</b>}
        </Link>
      ))}
      <button type="button" className="for-keyboard" title="Shortcuts" onClick={onShortcuts}>
        <Keyboard />
        <span>Shortcuts</span>
      </button>
      <button type="button" title="Sign out" onClick={signOut}>
        <LogOut />
        <span>Sign out</span>
      </button>
    </nav>
  );
}
