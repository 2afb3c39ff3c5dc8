import { Navigate, Route, Routes, useLocation } from 'react-router';
import { useSession } from '../session/session';
import { sectionsOpenTo } from '../shell/sections';
import { Shell } from '../shell/shell';
import { ApprovalsPage } from './approvals/approvals-page';
import { ProposalPage } from './approvals/proposal-page';
import { ComparePage } from './audit/compare-page';
import { EventPage } from './audit/event-page';
import { ExplainPage } from './audit/explain-page';
import { LogPage } from './audit/log-page';
import { VerifyPage } from './audit/verify-page';
import { BenchmarkPage } from './benchmarks/benchmark-page';
import { BenchmarksPage } from './benchmarks/benchmarks-page';
import { BooksPage } from './books/books-page';
import { TradePage } from './books/trade-page';
import { CommandPage } from './commands/command-page';
import { CommandsPage } from './commands/commands-page';
import { CreditEventGuide } from './commands/credit-event-guide';
import { CREDIT_EVENT_GUIDE, IMPORT_GUIDE, ROLL_GUIDE } from './commands/guides';
import { ImportPage } from './commands/import-page';
import { RollGuide } from './commands/roll-guide';
import { FamilyPage } from './indices/family-page';
import { IndicesPage } from './indices/indices-page';
import { SeriesPage } from './indices/series-page';
import { NotFound } from './not-found';
import { TodayPage } from './today/today-page';
import { ViewPage } from './views/view-page';
import { ViewsPage } from './views/views-page';

function FirstSection() {
  const [first] = sectionsOpenTo(useSession().catalogue);
  return <Navigate to={{ pathname: first?.path, search: useLocation().search }} replace />;
}

export function Pages() {
  return (
    <Routes>
      <Route element={<Shell />}>
        <Route index element={<FirstSection />} />
        <Route path="/sign-in" element={<FirstSection />} />
        <Route path="/today" element={<TodayPage />} />
        <Route path="/indices" element={<IndicesPage />} />
        <Route path="/indices/:family" element={<FamilyPage />} />
        <Route path="/indices/:family/:series" element={<SeriesPage />} />
        <Route path="/books/trade" element={<TradePage />} />
        <Route path="/books/:tab?" element={<BooksPage />} />
        <Route path="/benchmarks" element={<BenchmarksPage />} />
        <Route path="/benchmarks/levels" element={<BenchmarkPage />} />
        <Route path="/commands" element={<CommandsPage />} />
        <Route path={CREDIT_EVENT_GUIDE.path} element={<CreditEventGuide />} />
        <Route path={ROLL_GUIDE.path} element={<RollGuide />} />
        <Route path={IMPORT_GUIDE.path} element={<ImportPage />} />
        <Route path="/commands/:type" element={<CommandPage />} />
        <Route path="/approvals" element={<ApprovalsPage />} />
        <Route path="/approvals/:proposal" element={<ProposalPage />} />
        <Route path="/audit" element={<LogPage />} />
        <Route path="/audit/events/:position" element={<EventPage />} />
        <Route path="/audit/compare" element={<ComparePage />} />
        <Route path="/audit/explain" element={<ExplainPage />} />
        <Route path="/audit/verify" element={<VerifyPage />} />
        <Route path="/views" element={<ViewsPage />} />
        <Route path="/views/:view" element={<ViewPage />} />
        <Route path="*" element={<NotFound />} />
      </Route>
    </Routes>
  );
}
