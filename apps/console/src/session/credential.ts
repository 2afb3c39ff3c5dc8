import { randomHex } from '../format/hex';

/** What a tab signs in with. Tabs that have shared one have the same `id`, even after its token is renewed. */
export interface Credential {
  readonly id: string;
  readonly token: string;
  /** Where the identity provider offers to renew the token. */
  readonly renewal?: { readonly refreshToken: string; readonly dueAtMs: number };
}

interface SignInState {
  readonly credential?: Credential;
  /** Why the last credential was dropped, if it was not by choice. */
  readonly refusal?: string;
}

/** What the console's tabs tell one another. */
type TabMessage =
  | { readonly kind: 'ask' }
  | { readonly kind: 'offer'; readonly credential: Credential; readonly usedAtMs: number }
  | { readonly kind: 'renewed'; readonly credential: Credential }
  | { readonly kind: 'signed-out'; readonly id: string };

const CREDENTIAL_KEY = 'rollbook.credential';
const SIGNED_OUT_KEY = 'rollbook.signed-out';
/** How long a new tab listens for other tabs before it shows the way in. */
const LISTENING_MS = 150;

// A credential is kept in session storage, which belongs to one tab and ends with it. A new tab asks the open ones for
// theirs. So a link opens signed in, two people can still work side by side, and closing the last tab signs out.
const tabs = new BroadcastChannel('rollbook.sign-in');
const tell = (message: TabMessage): void => tabs.postMessage(message);
const listeners = new Set<() => void>();
let state: SignInState = {
  credential: (JSON.parse(sessionStorage.getItem(CREDENTIAL_KEY) ?? 'null') as Credential | null) ?? undefined,
};
let usedAtMs = Date.now();

function change(next: SignInState): void {
  state = next;
  if (next.credential) {
    sessionStorage.setItem(CREDENTIAL_KEY, JSON.stringify(next.credential));
    sessionStorage.removeItem(SIGNED_OUT_KEY);
  } else sessionStorage.removeItem(CREDENTIAL_KEY);
  for (const listener of listeners) listener();
}

export const signInState = (): SignInState => state;

export function onSignInChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function signIn(tokens: Omit<Credential, 'id'>): void {
  change({ credential: { ...tokens, id: randomHex(16) } });
}

export function keepRenewed(credential: Credential): void {
  if (credential.id !== state.credential?.id) return;
  change({ credential });
  tell({ kind: 'renewed', credential });
}

/** Ends this tab's sign-in. The tab will not take up another's, which may be someone else's. */
export function dropCredential(refusal?: string): void {
  sessionStorage.setItem(SIGNED_OUT_KEY, refusal === undefined ? 'by choice' : 'refused');
  change({ refusal });
}

export const signedOutByChoice = (): boolean => sessionStorage.getItem(SIGNED_OUT_KEY) === 'by choice';

/** Signs out in every tab that shares this one's credential. */
export function signOut(): void {
  if (state.credential) tell({ kind: 'signed-out', id: state.credential.id });
  dropCredential();
}

/** Moves the token of a sign-in link out of the address, before it can be copied or bookmarked. */
export function takeTokenFromAddress(): void {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (token === null) return;
  history.replaceState(null, '', location.pathname + location.search);
  signIn({ token });
}

const mayBorrow = (): boolean => !state.credential && sessionStorage.getItem(SIGNED_OUT_KEY) === null;
const offers: Extract<TabMessage, { kind: 'offer' }>[] = [];

function takeBestOffer(): void {
  const [best] = offers.splice(0).sort((a, b) => b.usedAtMs - a.usedAtMs);
  if (best && mayBorrow()) change({ credential: best.credential });
}

/** Takes up the credential of the open tab that was used last. An offer that comes after this has returned is still taken. */
export async function borrowFromOtherTabs(): Promise<void> {
  if (!mayBorrow()) return;
  tell({ kind: 'ask' });
  await new Promise((resume) => setTimeout(resume, LISTENING_MS));
  takeBestOffer();
}

function onTabMessage({ data: message }: MessageEvent<TabMessage>): void {
  const { credential } = state;
  if (message.kind === 'ask' && credential) tell({ kind: 'offer', credential, usedAtMs });
  if (message.kind === 'offer' && mayBorrow() && offers.push(message) === 1) setTimeout(takeBestOffer, LISTENING_MS);
  if (message.kind === 'renewed' && message.credential.id === credential?.id)
    change({ credential: message.credential });
  if (message.kind === 'signed-out' && message.id === credential?.id) dropCredential();
}

export function keepInStepWithOtherTabs(): void {
  tabs.addEventListener('message', onTabMessage);
  for (const use of ['pointerdown', 'keydown']) addEventListener(use, () => (usedAtMs = Date.now()), { capture: true });
}
