import { type OutgoingHttpHeaders } from 'node:http';
import { Inject, Injectable } from '@nestjs/common';
import { personKey, TokenRevoked } from '@rollbook/back-office';
import { getOrCreate, type Refusal } from '@rollbook/conventions';
import { derive } from '@rollbook/declarations';
import { type FastifyReply } from 'fastify';
import { type Session } from '../access/session';
import { invalidToken } from '../access/token-refusals';
import { HttpRefusal, problemOf, refusalOf, retryAfter, shuttingDown } from '../http/problems';
import { noteOn } from '../http/request';
import { LedgerFollower } from '../ledger-follower';
import { Metrics } from '../monitoring/metrics';
import { SETTINGS, type Settings } from '../settings';
import { type Cursor } from './cursor';
import { eventText } from './messages';
import { Subscriber } from './subscriber';
import { type Topic } from './topic';

const HEADERS = { 'content-type': 'text/event-stream; charset=utf-8', 'x-accel-buffering': 'no' };

export interface FeedRequest {
  /** Readers who would get the same messages have the same name here, and so share a topic. */
  readonly topicName: string;
  readonly createTopic: (onFailure: (error: unknown) => void) => Topic;
  readonly cursor?: Cursor;
}

const revocations = derive((facts) => facts.all(TokenRevoked).length);

/** The open feeds: who holds them, to which topics, and when they must end. */
@Injectable()
export class Feeds {
  /** Each with the number of requests that hold it, whether they have joined or are still being admitted. */
  readonly #topics = new Map<string, { topic: Topic; holders: number }>();
  readonly #readers = new Map<Subscriber, { session: Session; reply: FastifyReply }>();
  readonly #heldBy = new Map<string, number>();
  #heldInAll = 0;
  #revocationsSeen = 0;
  #isClosing = false;

  constructor(
    @Inject(LedgerFollower) private readonly ledger: LedgerFollower,
    @Inject(Metrics) private readonly metrics: Metrics,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {
    ledger.onAdvance = () => this.#advance();
    ledger.onTick = () => this.#tick();
    ledger.onUnreadable = (error) => this.#end(this.#readers.keys(), error);
  }

  async open(session: Session, { topicName, createTopic, cursor }: FeedRequest, reply: FastifyReply): Promise<void> {
    await this.ledger.catchUp();
    reply.request.cancellation.signal.throwIfAborted();
    // A request pipelined behind another would never hear that its connection had closed.
    if (!reply.raw.socket) throw new HttpRefusal(400, 'pipelined-feed', 'Open each feed on a connection of its own.');
    const person = personKey(session.principal.name);
    this.#requireRoomFor(person);
    const shared = getOrCreate(this.#topics, topicName, () => {
      const topic: Topic = createTopic((error) => this.#end(topic.readers, error));
      return { topic, holders: 0 };
    });
    shared.holders++;
    this.#count(person, 1);
    reply.raw.once('close', () => {
      if (--shared.holders === 0) this.#topics.delete(topicName);
      this.#count(person, -1);
    });
    await shared.topic.admit(cursor, () => this.#join(shared.topic, session, reply));
  }

  endAll(): void {
    this.#isClosing = true;
    this.#end(this.#readers.keys(), shuttingDown());
  }

  #join(topic: Topic, session: Session, reply: FastifyReply): Subscriber | undefined {
    if (this.#isClosing) throw shuttingDown();
    if (session.isRevoked(this.ledger.facts)) throw invalidToken();
    reply.request.cancellation.signal.throwIfAborted();
    const { raw } = reply.hijack();
    raw.writeHead(200, { ...(reply.getHeaders() as OutgoingHttpHeaders), ...HEADERS }).flushHeaders();
    if (reply.request.method === 'HEAD') return void raw.end();
    const reader = new Subscriber(raw, () => {
      this.metrics.slowReaders.inc();
      reply.log.warn({ actor: session.principal.name }, 'a slow reader was dropped');
    });
    topic.readers.add(reader);
    this.#readers.set(reader, { session, reply });
    raw.once('close', () => {
      topic.readers.delete(reader);
      this.#readers.delete(reader);
    });
    return reader;
  }

  #end(readers: Iterable<Subscriber>, error: unknown): void {
    let why: Refusal | undefined;
    for (const reader of readers) {
      const reply = this.#readers.get(reader)?.reply;
      if (!reply) continue;
      why ??= refusalOf(error, reply);
      noteOn(reply.request, { code: why.code });
      reader.end(eventText('end', problemOf(why)));
    }
  }

  #requireRoomFor(person: string): void {
    const { maxFeeds, maxFeedsEach } = this.settings;
    const tooMany = (limit: string): Refusal =>
      new HttpRefusal(429, 'too-many-feeds', `The limit of ${limit} is reached. Close one first.`, retryAfter(5000));
    if ((this.#heldBy.get(person) ?? 0) >= maxFeedsEach) throw tooMany(`${maxFeedsEach} open feeds for one person`);
    if (this.#heldInAll >= maxFeeds) throw tooMany(`${maxFeeds} open feeds`);
  }

  #count(person: string, change: number): void {
    const held = (this.#heldBy.get(person) ?? 0) + change;
    if (held > 0) this.#heldBy.set(person, held);
    else this.#heldBy.delete(person);
    this.#heldInAll += change;
    this.metrics.openFeeds.set(this.#heldInAll);
  }

  /** Revoked readers go first, so that they hear of nothing recorded with or after their revocation. */
  #advance(): void {
    const { facts } = this.ledger;
    if (revocations(facts) !== this.#revocationsSeen) {
      this.#revocationsSeen = revocations(facts);
      for (const [reader, { session }] of this.#readers)
        if (session.isRevoked(facts)) this.#end([reader], invalidToken());
    }
    for (const { topic } of this.#topics.values()) topic.advance();
  }

  #tick(): void {
    const now = Date.now();
    for (const [reader, { session }] of this.#readers) {
      if (session.hasExpired()) this.#end([reader], invalidToken('The token has expired. Sign in again.'));
      else reader.tick(now);
    }
    for (const { topic } of this.#topics.values()) topic.tick();
  }
}
