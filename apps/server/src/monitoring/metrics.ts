import { Inject, Injectable } from '@nestjs/common';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { LedgerFollower } from '../ledger-follower';

/** Its collectors cannot be stopped, so every server in a process shares them. */
const ofProcess = new Registry();
collectDefaultMetrics({ register: ofProcess });

@Injectable()
export class Metrics {
  readonly #registry = Registry.merge([ofProcess]);
  readonly contentType = ofProcess.contentType;

  readonly requestSeconds = new Histogram({
    name: 'rollbook_http_request_duration_seconds',
    help: 'How long requests took. For a feed, how long it stayed open.',
    labelNames: ['method', 'route', 'status'],
    registers: [this.#registry],
  });

  readonly refusals = new Counter({
    name: 'rollbook_refusals_total',
    help: 'Requests refused, by code.',
    labelNames: ['code'],
    registers: [this.#registry],
  });

  readonly openFeeds = new Gauge({ name: 'rollbook_open_feeds', help: 'Feeds open now.', registers: [this.#registry] });

  readonly slowReaders = new Counter({
    name: 'rollbook_slow_readers_dropped_total',
    help: 'Feeds dropped because their reader fell behind.',
    registers: [this.#registry],
  });

  readonly #position = new Gauge({
    name: 'rollbook_log_position',
    help: 'The end of the log.',
    registers: [this.#registry],
  });

  constructor(@Inject(LedgerFollower) private readonly ledger: LedgerFollower) {}

  text(): Promise<string> {
    this.#position.set(this.ledger.facts.logPosition);
    return this.#registry.metrics();
  }
}
