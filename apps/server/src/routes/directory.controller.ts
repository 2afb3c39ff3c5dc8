import { All, Controller, Get, Inject } from '@nestjs/common';
import { BackOffice } from '@rollbook/back-office';
import { type CatalogueListing, type Me } from '@rollbook/client';
import { SignedIn } from '../access/access';
import { type Session } from '../access/sign-in';
import { unknownRoute } from '../http/problems';
import { SETTINGS, type Settings } from '../settings';
import { catalogueListing } from './catalogue-listing';

/** Who is asking, and what they may use. */
@Controller('v1')
export class DirectoryController {
  constructor(
    @Inject(BackOffice) private readonly backOffice: BackOffice,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  @Get('me')
  me(@SignedIn() { principal, expiresAt }: Session): Me {
    const expiry = Number.isFinite(expiresAt) ? new Date(expiresAt).toISOString() : null;
    return { ...principal, expiresAt: expiry, serverLabel: this.settings.label ?? null };
  }

  @Get('catalogue')
  async catalogue(@SignedIn() { principal }: Session): Promise<CatalogueListing> {
    return catalogueListing(principal, await this.backOffice.facts());
  }

  /** Without this, a mistyped path of the API would be answered with the console's page. */
  @All(['', '*'])
  anythingElse(): never {
    throw unknownRoute();
  }
}
