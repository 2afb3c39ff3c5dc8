import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { Controller, Get, Inject, Param, Res } from '@nestjs/common';
import { type FastifyReply } from 'fastify';
import { Allow } from '../access/access';
import { HttpRefusal, unknownRoute } from '../http/problems';

/** Names the folder of the console's build, for injection. */
export const CONSOLE_FOLDER = Symbol('console folder');

const PAGE = 'index.html';
/** The build names these files by their content, so a browser may keep them for good. */
const ASSETS = 'assets/';
/** No step of it starts with a dot, so it cannot lead out of the folder. */
const PLAIN_PATH = /^(?:[\w-][\w.-]*\/)*[\w-][\w.-]*$/;

@Controller()
export class ConsoleController {
  constructor(@Inject(CONSOLE_FOLDER) private readonly folder: string) {}

  /** Any path that is not a file gets the page, so that links into the console can be shared. */
  @Get('*')
  @Allow('open')
  async file(@Param('*') path: string, @Res() reply: FastifyReply): Promise<void> {
    const isFile = await this.#has(path);
    if (!isFile && path.startsWith(ASSETS)) throw unknownRoute();
    if (!isFile && !(await this.#has(PAGE))) {
      const message = 'The console has not been built. Run "npm run build". The API works without it: see /api-docs.';
      throw new HttpRefusal(404, 'console-not-built', message);
    }
    void reply
      .header('cache-control', path.startsWith(ASSETS) ? 'public, max-age=31536000, immutable' : 'no-cache')
      .sendFile(isFile ? path : PAGE, this.folder, { cacheControl: false });
  }

  async #has(path: string): Promise<boolean> {
    if (!PLAIN_PATH.test(path)) return false;
    return (await stat(join(this.folder, path)).catch(() => undefined))?.isFile() === true;
  }
}
