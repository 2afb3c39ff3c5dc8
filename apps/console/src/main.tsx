import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { Pages } from './pages/pages';
import { Gate } from './session/gate';
import { takeTokenFromAddress } from './session/token';
import './styles/index.css';

takeTokenFromAddress();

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
