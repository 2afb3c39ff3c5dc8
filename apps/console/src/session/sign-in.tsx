import { type OidcSignIn } from '@rollbook/client';
import { useEffect, useState } from 'react';
import mark from '../shell/mark.svg';
import { Notice } from '../ui/notice';
import { signedOutByChoice, signIn } from './credential';
import { leaveForProvider, oidcSettings } from './oidc';

function ProviderSignIn({ oidc, onFault }: { oidc: OidcSignIn; onFault: (error: Error) => void }) {
  const { issuer, endSessionEndpoint, clientId } = oidc;
  const endSession = endSessionEndpoint !== null && signedOutByChoice() && new URL(endSessionEndpoint);
  if (endSession) endSession.searchParams.set('client_id', clientId);
  return (
    <div className="field">
      <button
        type="button"
        className="button primary"
        autoFocus
        onClick={() => void leaveForProvider(oidc).catch(onFault)}
      >
        Sign in with your organisation
      </button>
      <small>
        You will be sent to {new URL(issuer).host}, and then back to this page.{' '}
        {endSession && <a href={endSession.href}>Sign out there too.</a>}
      </small>
    </div>
  );
}

export function SignIn({ refusal }: { refusal: string | undefined }) {
  const [token, setToken] = useState('');
  const [oidc, setOidc] = useState<OidcSignIn | null>(null);
  const [fault, setFault] = useState<Error>();
  useEffect(() => {
    oidcSettings().then(setOidc, setFault);
  }, []);
  return (
    <main className="entrance">
      <title>Sign in · Rollbook</title>
      <form
        className="panel stack"
        onSubmit={(event) => {
          event.preventDefault();
          signIn({ token: token.trim() });
        }}
      >
        <div className="row">
          <img src={mark} alt="" width={26} height={26} />
          <h1>Sign in to Rollbook</h1>
        </div>
        {(fault ?? refusal) !== undefined && <Notice tone="bad">{fault?.message ?? refusal}</Notice>}
        {oidc && <ProviderSignIn oidc={oidc} onFault={setFault} />}
        <div className="field">
          <label htmlFor="token">{oidc ? 'Or give a token' : 'Token'}</label>
          <input
            id="token"
            className="input"
            type="password"
            autoComplete="off"
            autoFocus
            required
            aria-describedby="token-help"
            value={token}
            onChange={({ target }) => setToken(target.value)}
          />
          <small id="token-help">
            An admin makes one on the People page. It is forgotten when you close the last tab.
          </small>
        </div>
        <button className={oidc ? 'button' : 'button primary'}>Sign in</button>
      </form>
    </main>
  );
}
