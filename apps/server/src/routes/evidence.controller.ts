import { Controller, Get, Inject, Param, Query, Res } from '@nestjs/common';
import {
  BackOffice,
  catalogue,
  evidenceFile,
  headStatement,
  signedLevelFile,
  type SigningKey,
} from '@rollbook/back-office';
import { type SignedHead } from '@rollbook/client';
import { type FastifyReply } from 'fastify';
import { Allow, SignedIn } from '../access/access';
import { type Session } from '../access/session';
import { HttpRefusal } from '../http/problems';
import { FieldsPipe, inputOf, NoParameters, SplitPipe, type SplitQuery } from '../http/query';
import { SIGNING_KEY } from '../settings';
import { Downloads } from './downloads';
import { EvidenceParameters, LevelFileParameters } from './parameters';

const EVIDENCE_TYPES = { html: 'text/html; charset=utf-8', json: 'application/json; charset=utf-8' };

/** What is taken away to be checked elsewhere. All of it is signed where the server has a key. */
@Controller('v1')
export class EvidenceController {
  constructor(
    @Inject(BackOffice) private readonly backOffice: BackOffice,
    @Inject(Downloads) private readonly downloads: Downloads,
    @Inject(SIGNING_KEY) private readonly key: SigningKey | null,
  ) {}

  @Get('evidence/:figure')
  @Allow('readers')
  async evidence(
    @SignedIn() { api }: Session,
    @Param('figure') figure: string,
    @Query(new SplitPipe(EvidenceParameters)) { own, others }: SplitQuery<EvidenceParameters>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Buffer> {
    const { asOf, knownAt, format = 'json' } = own;
    const keys = inputOf(catalogue.explainer(figure).keys, others);
    const evidence = await api.evidence({ figure, keys, asOf, knownAt });
    const fileName = `evidence-${figure}-event-${evidence.head.position}.${format}`;
    void reply.type(EVIDENCE_TYPES[format]).header('content-disposition', `attachment; filename="${fileName}"`);
    return Buffer.from(evidenceFile(evidence, format, this.key ?? undefined));
  }

  @Get('level-file')
  @Allow('consumers')
  async levelFile(
    @SignedIn() { api }: Session,
    @Query(new FieldsPipe(LevelFileParameters)) { date, benchmark, knownAt, format = 'csv' }: LevelFileParameters,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object> {
    const file = signedLevelFile(await api.levelFile({ date, benchmark, knownAt }), this.key ?? undefined);
    if (format === 'csv' && file.signature) void reply.header('rollbook-signature', file.signature.value);
    const reading = { ...file, name: 'levels', json: format === 'table' ? file : undefined, sheet: () => file };
    return this.downloads.answer(reply, reading, { format });
  }

  @Get('head')
  @Allow('consumers')
  @NoParameters()
  async head(): Promise<SignedHead> {
    const { logPosition } = await this.backOffice.facts();
    const hash = await this.backOffice.hashAt(logPosition);
    return { position: logPosition, hash, signature: this.key?.sign(headStatement(logPosition, hash)) ?? null };
  }

  @Get('public-key')
  @NoParameters()
  publicKey(@Res({ passthrough: true }) reply: FastifyReply): string {
    if (!this.key) throw new HttpRefusal(404, 'not-signed', 'This server has no key. Start it with --signing-key.');
    void reply.type('application/x-pem-file');
    return this.key.publicKey.pem;
  }
}
