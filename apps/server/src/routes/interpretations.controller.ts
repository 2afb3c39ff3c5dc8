import { Controller, HttpCode, Inject, Post, Query } from '@nestjs/common';
import { BackOffice, interpretForm, recogniseImport } from '@rollbook/back-office';
import { type Interpretation, type Recognition, TableOptions } from '@rollbook/files';
import { Allow, SignedIn } from '../access/access';
import { type Session } from '../access/session';
import { BodyOf } from '../http/body';
import { FieldsPipe, NoParameters } from '../http/query';
import { Signal } from '../http/request';

/** Says how something would be read, before it is sent for real. These routes write nothing. */
@Controller('v1')
export class InterpretationsController {
  constructor(@Inject(BackOffice) private readonly backOffice: BackOffice) {}

  @Post('interpretations')
  @Allow('consumers')
  @NoParameters()
  @HttpCode(200)
  interpret(@BodyOf('form') form: Record<string, unknown>): Promise<Interpretation> {
    return interpretForm(this.backOffice, form);
  }

  @Post('recognitions')
  @Allow('writers')
  @HttpCode(200)
  recognise(
    @SignedIn() { principal }: Session,
    @Query(new FieldsPipe(TableOptions)) options: TableOptions,
    @BodyOf('file') bytes: Buffer,
    @Signal() signal: AbortSignal,
  ): Promise<Recognition> {
    // eslint-disable-next-line @typescript-eslint/no-misused-spread -- A class of fields has no methods to lose.
    return recogniseImport(principal, { bytes, options: { ...options }, signal });
  }
}
