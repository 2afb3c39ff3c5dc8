import { type OidcSignIn, RollbookClient } from '@rollbook/client';
import * as oauth from 'oauth4webapi';
import { type Credential, dropCredential, keepRenewed, signedOutByChoice, signIn, signInState } from './credential';

/** What a tab must remember while it is away at the provider. */
interface Attempt {
  readonly state: string;
  readonly verifier: string;
  readonly returnTo: string;
}

const ATTEMPT_KEY = 'rollbook.oidc-attempt';
const REDIRECT_PATH = '/sign-in';
/** A token is renewed once this share of its life has passed. */
const RENEW_AFTER = 0.8;
const LONGEST_WAIT_MS = 15_000;
/** Long enough for the other tabs to hear of a renewed token before one of them gets the lock. */
const HANDOVER_MS = 200;
/** The ID token is checked for its claims and then thrown away, so any asymmetric algorithm will do. */
const ID_TOKEN_ALGORITHMS = ['RS', 'PS', 'ES'].flatMap((kind) => [256, 384, 512].map((bits) => kind + String(bits)));

export const oidcSettings = async (): Promise<OidcSignIn | null> =>
  (await new RollbookClient({ url: '', token: '' }).signInSettings()).oidc;

const resourceOf = ({ resource }: OidcSignIn): Record<string, string> => (resource === null ? {} : { resource });

async function connection() {
  const oidc = await oidcSettings();
  if (!oidc) throw new Error('This server no longer signs people in through an identity provider.');
  const provider: oauth.AuthorizationServer = {
    issuer: oidc.issuer,
    token_endpoint: oidc.tokenEndpoint,
    id_token_signing_alg_values_supported: [...ID_TOKEN_ALGORITHMS, 'EdDSA', 'Ed25519'],
  };
  const options = {
    additionalParameters: resourceOf(oidc),
    signal: AbortSignal.timeout(LONGEST_WAIT_MS),
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- The server accepts a plain HTTP provider only on loopback.
    [oauth.allowInsecureRequests]: oidc.issuer.startsWith('http:'),
  };
  return { provider, client: { client_id: oidc.clientId }, options };
}

function tokensOf(answer: oauth.TokenEndpointResponse, earlierRefreshToken?: string): Omit<Credential, 'id'> {
  const { access_token: token, refresh_token: refreshToken = earlierRefreshToken, expires_in: seconds } = answer;
  if (refreshToken === undefined || seconds === undefined) return { token };
  return { token, renewal: { refreshToken, dueAtMs: Date.now() + seconds * 1000 * RENEW_AFTER } };
}

function reasonOf(error: unknown): string {
  const isRefusal = error instanceof oauth.AuthorizationResponseError || error instanceof oauth.ResponseBodyError;
  if (isRefusal) return `The identity provider refused: ${error.error_description ?? error.error}`;
  if (error instanceof TypeError)
    return 'The identity provider could not be reached, or does not let this address call it.';
  return `Signing in could not be finished: ${error instanceof Error ? error.message : String(error)}`;
}

/** Leaves for the provider, by the authorization code flow with PKCE. */
export async function leaveForProvider(oidc: OidcSignIn): Promise<void> {
  if (!isSecureContext) throw new Error('Signing in through the identity provider needs HTTPS.');
  const attempt: Attempt = {
    state: oauth.generateRandomState(),
    verifier: oauth.generateRandomCodeVerifier(),
    returnTo: location.origin + location.pathname + location.search,
  };
  const parameters = {
    ...resourceOf(oidc),
    // The provider still knows whoever signed out, and would let the next person in under that name.
    ...(signedOutByChoice() && { prompt: 'login' }),
    client_id: oidc.clientId,
    redirect_uri: location.origin + REDIRECT_PATH,
    response_type: 'code',
    scope: oidc.scope,
    state: attempt.state,
    code_challenge: await oauth.calculatePKCECodeChallenge(attempt.verifier),
    code_challenge_method: 'S256',
  };
  const address = new URL(oidc.authorizationEndpoint);
  for (const [name, value] of Object.entries(parameters)) address.searchParams.set(name, value);
  sessionStorage.setItem(ATTEMPT_KEY, JSON.stringify(attempt));
  location.assign(address);
}

/** If the provider has just sent this tab back, exchanges its code for a token and returns to the page that was asked for. */
export async function returnFromProvider(): Promise<void> {
  const answer = new URL(location.href);
  if (answer.pathname !== REDIRECT_PATH || !answer.searchParams.has('state')) return;
  const attempt = JSON.parse(sessionStorage.getItem(ATTEMPT_KEY) ?? 'null') as Attempt | null;
  sessionStorage.removeItem(ATTEMPT_KEY);
  history.replaceState(null, '', attempt?.returnTo ?? REDIRECT_PATH);
  if (!attempt && signInState().credential) return;
  try {
    if (!attempt) throw new Error('it was not begun in this tab.');
    const { provider, client, options } = await connection();
    const code = oauth.validateAuthResponse(provider, client, answer, attempt.state);
    const redirectUri = location.origin + REDIRECT_PATH;
    const response = await oauth.authorizationCodeGrantRequest(
      provider,
      client,
      oauth.None(),
      code,
      redirectUri,
      attempt.verifier,
      options,
    );
    signIn(tokensOf(await oauth.processAuthorizationCodeResponse(provider, client, response)));
  } catch (error) {
    dropCredential(reasonOf(error));
  }
}

const isDue = (credential: Credential | undefined): credential is Required<Credential> =>
  credential?.renewal !== undefined && Date.now() >= credential.renewal.dueAtMs;

async function renewIfDue(): Promise<void> {
  const { credential } = signInState();
  if (!isDue(credential)) return;
  const { id, token, renewal } = credential;
  try {
    const { provider, client, options } = await connection();
    const response = await oauth.refreshTokenGrantRequest(
      provider,
      client,
      oauth.None(),
      renewal.refreshToken,
      options,
    );
    keepRenewed({
      id,
      ...tokensOf(await oauth.processRefreshTokenResponse(provider, client, response), renewal.refreshToken),
    });
  } catch (error) {
    // The old token serves until it expires. After an outage the renewal is tried again, but not after a refusal.
    const later = { ...renewal, dueAtMs: Date.now() + LONGEST_WAIT_MS };
    keepRenewed({ id, token, renewal: error instanceof oauth.ResponseBodyError ? undefined : later });
  }
  await new Promise((resume) => setTimeout(resume, HANDOVER_MS));
}

/** The token for the next request. A refresh token may be good for one use only, so tabs renew one at a time. */
export async function currentToken(): Promise<string> {
  if (isDue(signInState().credential)) await navigator.locks.request('rollbook.renewal', renewIfDue);
  return signInState().credential?.token ?? '';
}
