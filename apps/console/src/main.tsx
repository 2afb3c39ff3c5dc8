import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { Pages } from './pages/pages';
import { borrowFromOtherTabs, keepInStepWithOtherTabs, takeTokenFromAddress } from './session/credential';
import { Gate } from './session/gate';
import { returnFromProvider } from './session/oidc';
import './styles/index.css';

keepInStepWithOtherTabs();
takeTokenFromAddress();
addEventListener('hashchange', takeTokenFromAddress);
await returnFromProvider();
await borrowFromOtherTabs();

const container = document.getElementById('console');
if (container) {
  createRoot(container).render(
    <StrictMode>
      {/* Filters are typed straight into the address, so it must change in step with the keys. */}
      <BrowserRouter useTransitions={false}>
        <Gate>
          <Pages />
        </Gate>
      </BrowserRouter>
    </StrictMode>,
  );
}
