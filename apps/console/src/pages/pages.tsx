import { Navigate, Route, Routes, useLocation } from 'react-router';
import { useSession } from '../session/session';
import { ROUTES, sectionsOpenTo } from '../shell/sections';
import { Shell } from '../shell/shell';
import { NotFound } from './not-found';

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
        {ROUTES.map(([path, Page]) => (
          <Route key={path} path={path} element={<Page />} />
        ))}
        <Route path="*" element={<NotFound />} />
      </Route>
    </Routes>
  );
}
