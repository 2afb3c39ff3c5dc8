import { All, Controller, Get, Inject } from '@nestjs/common';
import { BackOffice } from '@rollbook/back-office';
import { type CatalogueListing, type Me, type SignInSettings } from '@rollbook/client';
import { Allow, SignedIn } from '../access/access';
import { OidcProvider } from '../access/oidc/oidc-provider';
import { type Session } from '../access/session';
import { unknownRoute } from '../http/problems';
import { NoParameters } from '../http/query';
import { SETTINGS, type Settings } from '../settings';
import { catalogueListing } from './catalogue-listing';

/** How to sign in, who is asking, and what they may use. */
@Controller('v1')
export class DirectoryController {
  constructor(
    @Inject(BackOffice) private readonly backOffice: BackOffice,
    @Inject(OidcProvider) private readonly provider: OidcProvider | null,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  @Get('sign-in')
  @Allow('open')
  @NoParameters()
  async signIn(): Promise<SignInSettings> {
    return { oidc: (await this.provider?.forConsole()) ?? null };
  }

  @Get('me')
  @NoParameters()
  me(@SignedIn() { principal, expiresAt }: Session): Me {
    const { name, role } = principal;
    return { name, role, expiresAt, serverLabel: this.settings.label ?? null };
  }

  @Get('catalogue')
  @NoParameters()
  async catalogue(@SignedIn() { principal }: Session): Promise<CatalogueListing> {
    return catalogueListing(principal, await this.backOffice.facts());
  }

  /** Without this, a mistyped path of the API would be answered with the console's page. */
  @All(['', '*'])
  anythingElse(): never {
    throw unknownRoute();
  }
}
