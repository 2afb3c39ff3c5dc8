import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { Controller, Get, Headers, Inject, Param, Res } from '@nestjs/common';
import { type FastifyReply } from 'fastify';
import { Allow } from '../access/access';
import { OidcProvider } from '../access/oidc/oidc-provider';
import { CONTENT_SECURITY_POLICY } from '../http/browser-policy';
import { HttpRefusal, unknownRoute } from '../http/problems';
import { SETTINGS, type Settings } from '../settings';

/** Names the folder of the console's build, for injection. */
export const CONSOLE_FOLDER = Symbol('console folder');

const PAGE = 'index.html';
/** The build names these files by their content, so a browser may keep them for good. */
const ASSETS = 'assets/';
/** No step of it starts with a dot, so it cannot lead out of the folder. */
const PLAIN_PATH = /^(?:[\w-][\w.-]*\/)*[\w-][\w.-]*$/;
const NEVER_A_PAGE = /^\/*(?:assets\/|health|metrics|ready|live)/i;
/** The first steps of the console's own paths. */
const SECTION = /^(?:sign-in|today|close|indices|books|benchmarks|commands|approvals|audit|views|people)?(?:\/|$)/;
const LONGEST_WAIT_FOR_PROVIDER_MS = 1000;

/** A browser gets the page at any path. A probe with a mistyped path must not, or it would always pass. */
const isPage = (path: string, accept = ''): boolean =>
  !NEVER_A_PAGE.test(path) && (accept.includes('text/html') || SECTION.test(path));

@Controller()
export class ConsoleController {
  constructor(
    @Inject(CONSOLE_FOLDER) private readonly folder: string,
    @Inject(OidcProvider) private readonly provider: OidcProvider | null,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  /** A path that is not a file gets the page, so that links into the console can be shared. */
  @Get('*')
  @Allow('open')
  async file(
    @Param('*') path: string,
    @Headers('accept') accept: string | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const name = (await this.#has(path)) ? path : PAGE;
    if (name !== path && !isPage(path, accept)) throw unknownRoute();
    if (name !== path && !(await this.#has(PAGE))) {
      const message = 'The console has not been built. Run "npm run build". The API works without it: see /api-docs.';
      throw new HttpRefusal(404, 'console-not-built', message);
    }
    if (name === PAGE) await this.#letPageCallProvider(reply);
    await reply
      .header('cache-control', path.startsWith(ASSETS) ? 'public, max-age=31536000, immutable' : 'no-cache')
      .sendFile(name, this.folder, { cacheControl: false });
  }

  /** The page itself exchanges its code for a token, at an address that need not be the issuer's. */
  async #letPageCallProvider(reply: FastifyReply): Promise<void> {
    if (!this.provider || this.settings.oidcClientId === undefined) return;
    const signIn = await Promise.race([
      this.provider.forConsole().catch(() => null),
      pause(LONGEST_WAIT_FOR_PROVIDER_MS, null, { ref: false }),
    ]);
    const origins = [this.provider.issuer, signIn?.tokenEndpoint ?? []].flat().map((url) => new URL(url).origin);
    const directives = { ...CONTENT_SECURITY_POLICY, connectSrc: ["'self'", ...new Set(origins)] };
    reply.helmet({ contentSecurityPolicy: { useDefaults: false, directives } });
  }

  async #has(path: string): Promise<boolean> {
    if (!PLAIN_PATH.test(path)) return false;
    return (await stat(join(this.folder, path)).catch(() => undefined))?.isFile() === true;
  }
}
