import { type ReactNode } from 'react';
import { useLocation } from 'react-router';
import { Page } from '../../ui/page';
import { Tabs } from '../../ui/tabs';

const TABS = { Log: '/audit', Compare: '/audit/compare', Explain: '/audit/explain', Verify: '/audit/verify' };

export function AuditFrame({ summary, children }: { summary: string; children: ReactNode }) {
  const { pathname } = useLocation();
  const tabs = Object.entries(TABS).map(([label, to]) => ({ label, to, isCurrent: to === pathname }));
  return (
    <Page title="Audit" summary={summary}>
      <Tabs label="Audit" tabs={tabs} />
      {children}
    </Page>
  );
}
