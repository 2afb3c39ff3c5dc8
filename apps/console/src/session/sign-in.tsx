import { useState } from 'react';
import mark from '../shell/mark.svg';
import { Notice } from '../ui/notice';

export function SignIn({ refusal, onToken }: { refusal: string | undefined; onToken: (token: string) => void }) {
  const [token, setToken] = useState('');
  return (
    <main className="entrance">
      <title>Sign in · Rollbook</title>
      <form
        className="panel stack"
        onSubmit={(event) => {
          event.preventDefault();
          onToken(token.trim());
        }}
      >
        <div className="row">
          <img src={mark} alt="" width={26} height={26} />
          <h1>Sign in to Rollbook</h1>
        </div>
        {refusal !== undefined && <Notice tone="bad">{refusal}</Notice>}
        <div className="field">
          <label htmlFor="token">Token</label>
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
            An administrator issues one with <code>rollbook token create</code>. It is kept in this tab only.
          </small>
        </div>
        <button className="button primary">Sign in</button>
      </form>
    </main>
  );
}
