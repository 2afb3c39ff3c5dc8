import { setTimeout as pause } from 'node:timers/promises';
import { Controller, Get, Inject, Res } from '@nestjs/common';
import { type FastifyReply } from 'fastify';
import { Allow } from '../access/access';
import { HttpRefusal } from '../http/problems';
import { NoParameters } from '../http/query';
import { LedgerFollower } from '../ledger-follower';
import { Metrics } from '../monitoring/metrics';

const READINESS_TIMEOUT_MS = 3000;

@Controller()
@NoParameters()
export class MonitoringController {
  constructor(
    @Inject(LedgerFollower) private readonly ledger: LedgerFollower,
    @Inject(Metrics) private readonly metrics: Metrics,
  ) {}

  @Get('health')
  @Allow('open')
  health(): { status: 'ok' } {
    return { status: 'ok' };
  }

  /** Anyone may ask, so the answer says nothing of the ledger or of why it cannot be read. */
  @Get('health/ready')
  @Allow('open')
  async ready(): Promise<{ status: 'ok' }> {
    const reading = this.ledger.catchUp().catch(() => undefined);
    if (await Promise.race([reading, pause(READINESS_TIMEOUT_MS, undefined, { ref: false })])) return { status: 'ok' };
    throw new HttpRefusal(503, 'not-ready', 'The ledger cannot be read at present.');
  }

  @Get('metrics')
  @Allow('monitors')
  async metricsText(@Res() reply: FastifyReply): Promise<void> {
    const text = await this.metrics.text();
    void reply.type(this.metrics.contentType).send(text);
  }
}
