import { join } from 'node:path';
import { Injectable, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { CommandBus, CqrsModule, EventsHandler, ofType, QueryBus, Saga } from '@nestjs/cqrs';
import { scratchFolder } from '@test/cli';
import { fixing, openOffice } from '@test/office';
import { until } from '@test/until';
import { map } from 'rxjs';
import { catalogue } from '../catalogue';
import { BrowseLog, commandClass, eventClass, LedgerEvents, RollbookModule, ShowView, SubmitBatch } from '.';

const [RecordFixing, AddHoliday, SetApprovalPolicy, ApproveProposal] =
  'RecordFixing AddHoliday SetApprovalPolicy ApproveProposal'.split(' ').map(commandClass);
const [FixingRecorded, HolidayAdded] = ['FixingRecorded', 'HolidayAdded'].map(eventClass);
const estr = (day, options?) => new RecordFixing({ name: 'ESTR', date: `2024-05-0${day}`, value: 3.9 }, options);

const running = [];
afterEach(() => Promise.all(running.splice(0).map((application) => application.close())));

async function start({ store = join(scratchFolder(), 'ledger.db'), imports = [], providers = [] } = {}) {
  const heard = [];
  @EventsHandler(FixingRecorded, HolidayAdded)
  class Listener {
    handle = (event) => heard.push(event);
  }
  const rollbook = RollbookModule.forRootAsync({ useFactory: async () => ({ store, actor: 'service-1' }) });
  @Module({ imports: [rollbook, ...imports], providers: [Listener, ...providers] })
  class Host {}
  const application = await NestFactory.createApplicationContext(Host, { logger: false, abortOnError: false });
  running.push(application);
  const send = (command) => application.get(CommandBus).execute(command);
  const ask = (query) => application.get(QueryBus).execute(query);
  const close = () => running.splice(running.indexOf(application), 1)[0].close();
  return { store, heard, send, ask, close, events: application.get(LedgerEvents) };
}

describe('a ledger in a Nest application', () => {
  it('has a handler for the class of every command', async () => {
    const { send } = await start();
    for (const type of catalogue.commands.keys()) {
      const Command = commandClass(type);
      expect(Command.name).toBe(type);
      await expect(send(new Command({ nonsense: 1 }))).rejects.toMatchObject({ code: 'invalid-field' });
    }
  });

  it("records under the module's actor, unless the message names another", async () => {
    const { send, ask } = await start();
    await send(estr(1));
    await send(estr(2, { actor: 'operator-2' }));
    expect((await ask(new BrowseLog({}))).rows.map(({ actor }) => actor).sort()).toEqual(['operator-2', 'service-1']);
  });

  it('heeds roles', async () => {
    const { send, ask } = await start();
    const as = (role) => ({ actor: { name: 'someone', role } });
    await expect(send(estr(1, as('auditor')))).rejects.toMatchObject({ code: 'forbidden' });
    await expect(ask(new BrowseLog({}, as('consumer')))).rejects.toMatchObject({ code: 'forbidden' });
    await expect(ask(new BrowseLog({}, as('root')))).rejects.toThrow('role must be');
  });

  it('publishes no event of a dry run, a refused batch or a proposal', async () => {
    const { send, ask, heard, close } = await start();
    expect(await send(estr(1, { dryRun: true }))).toMatchObject({ status: 'previewed' });
    await expect(send(new SubmitBatch([estr(1), estr(0)]))).rejects.toThrow('Line 2');
    await send(new SetApprovalPolicy({ commands: ['RecordFixing'] }));
    const { proposal } = await send(estr(2));
    expect((await ask(new ShowView({ view: 'fixings' }))).rows).toEqual([]);
    await send(new ApproveProposal({ proposal }, { actor: 'operator-2' }));
    await close();
    expect(heard).toMatchObject([{ data: { date: '2024-05-02' }, actor: 'service-1', approver: 'operator-2' }]);
  });

  it.each([
    ['alone', []],
    ["beside the application's own CqrsModule", [CqrsModule.forRoot()]],
  ])("gives handlers and sagas each new event once, in the log's order, %s", async (_, imports) => {
    @Injectable()
    class Sagas {
      @Saga() afterHoliday = (events) =>
        events.pipe(
          ofType(HolidayAdded),
          map(() => estr(9)),
        );
    }
    const otherWriter = await openOffice();
    await otherWriter.issue(fixing('2024-04-30', 3.9));
    const { send, heard } = await start({ store: otherWriter.store, imports, providers: [Sagas] });
    await send(new SubmitBatch([estr(1), estr(2)]));
    await otherWriter.issue(fixing('2024-05-03', 3.9));
    await until(() => heard.length === 3);
    await send(new AddHoliday({ centre: 'London', date: '2030-07-01' }));
    await until(() => heard.length >= 5);
    expect(heard.map((event) => [event.position, event.constructor.name])).toEqual(
      ['Fixing', 'Fixing', 'Fixing', 'Holiday', 'Fixing'].map((kind, at) => [at + 2, expect.stringContaining(kind)]),
    );
  });
});

describe("a projection of one's own", () => {
  it('resumes from its checkpoint with no gap, and is given again an event that it failed to take', async () => {
    const first = await start();
    await first.send(estr(1));
    const after = await first.events.head();
    await first.send(new SubmitBatch([estr(2), estr(3)]));
    await first.close();

    const { events, send } = await start({ store: first.store });
    const [taken, failures] = [[], []];
    const onEvent = ({ position }) => {
      if (position === 3 && failures.length === 0) throw new Error('Not now');
      taken.push(position);
    };
    await events.subscribe({ after, onEvent, onFailure: (error) => failures.push(error.message) });
    await send(estr(4));
    await until(() => taken.length >= 3);
    expect([taken, failures]).toEqual([[2, 3, 4], ['Not now']]);
  });

  it('is refused a checkpoint of another history', async () => {
    const [one, other] = [await start(), await start()];
    await one.send(estr(1));
    const subscriber = { after: await one.events.head(), onEvent: () => undefined };
    await expect(other.events.subscribe(subscriber)).rejects.toMatchObject({ code: 'another-history' });
    await other.send(estr(2));
    await expect(other.events.subscribe(subscriber)).rejects.toMatchObject({ code: 'another-history' });
  });
});
