import { catalogue } from '@rollbook/back-office';
import { Decimal, groupBy, sumOf } from '@rollbook/conventions';
import { keyOfRow, rowsOrNone } from '@rollbook/declarations';

export const AS_OF = '2026-12-31';

const sum = (rows, valueOf) => sumOf(rows.map((row) => new Decimal(valueOf(row))));
const stemOf = (trade) => trade.split('-')[0];

/** What the ledger must hold, kept apart from the product and told only of what was acknowledged. */
export class Model {
  position = 0;
  #events = new Map();
  #fixings = new Map();
  #published = new Map();
  #settled = new Map();
  /** Pairs of trades that a void has made unequal. */
  #unpaired = new Set();

  acknowledge(events) {
    for (const event of events) {
      expect(event.position).toBe(++this.position);
      this.#events.set(event.position, event);
      const isVoid = event.type === 'FactVoided';
      const { type, data } = isVoid ? this.#events.get(event.data.position) : event;
      if (type === 'FixingRecorded') this.#fixings.set(`${data.name} ${data.date}`, isVoid ? undefined : data.value);
      if (type === 'LevelPublished') this.#published.set(data.date, data.level);
      if (type === 'LevelRestated') this.#published.set(data.date, data.newLevel ?? undefined);
      if (isVoid && data.trade) this.#unpaired.add(stemOf(data.trade));
      if (isVoid && type === 'CashflowSettled') this.#settled.clear();
    }
  }

  async check(office) {
    const rows = (view, keys = {}) => office.rows(view, keys, { asOf: AS_OF });
    const table = (list, key, value) => Object.fromEntries(list.map((row) => [key(row), row[value]]));
    expect((await office.backOffice.facts()).logPosition).toBe(this.position);
    expect(table(await rows('fixings'), ({ name, date }) => `${name} ${date}`, 'value')).toEqual(
      Object.fromEntries(this.#fixings),
    );
    expect(table(await rows('published-levels'), ({ date }) => date, 'level')).toEqual(
      Object.fromEntries(this.#published),
    );
    for (const { family, series } of await rows('series')) await checkSeries(rows, { family, series });

    const flows = await rows('cashflows');
    const paired = flows.filter(({ trade }) => !this.#unpaired.has(stemOf(trade)));
    for (const [when, ofPair] of groupBy(paired, ({ trade, date }) => `${stemOf(trade)} ${date}`)) {
      expect([
        when,
        sum(ofPair, ({ amount }) => amount)
          .abs()
          .toFixed(),
      ]).toEqual([when, '0']);
    }
    const settled = new Map(
      flows.filter((flow) => flow.settled).map(({ trade, flow, amount }) => [`${trade} ${flow}`, amount]),
    );
    expect(Object.fromEntries(settled)).toMatchObject(Object.fromEntries(this.#settled));
    this.#settled = settled;
  }
}

async function checkSeries(rows, key) {
  const versions = await rows('versions', key);
  const factor = new Decimal(versions.at(-1).factor);
  expect(new Set(versions.map(({ version }) => version)).size).toBe(versions.length);
  expect(
    sum(versions.slice(1), ({ weightPct }) => weightPct ?? 0)
      .div(100)
      .plus(factor)
      .toNumber(),
  ).toBeCloseTo(Number(versions[0].factor), 9);
  expect(
    sum(await rows('constituents', key), ({ weightPct }) => weightPct)
      .div(100)
      .toNumber(),
  ).toBeCloseTo(factor.toNumber(), 9);

  const ladder = await rows('tranches', key);
  if (ladder.length === 0 || !versions.slice(1).every(({ cause }) => cause === 'auction')) return;
  const standing = sum(ladder, (row) => new Decimal(row.quotedDetachPct).minus(row.quotedAttachPct).times(row.factor));
  expect(standing.div(100).toNumber()).toBeCloseTo(factor.toNumber(), 8);
}

/** Every row of every view, as of one date. Row keys must be unique, as feeds match rows by them. */
export function everyView(facts, asOf, except = []) {
  return [...catalogue.views.values()]
    .filter(({ name }) => !except.includes(name))
    .flatMap((view) =>
      view.everyKey(facts).map((keys) => {
        const rows = rowsOrNone(view, facts, keys, { asOf });
        const keysOfRows = new Set(rows.map((row) => keyOfRow(view.rowKey, row)));
        if (keysOfRows.size < rows.length) throw new Error(`Two rows of ${view.name} share a key`);
        return { view: view.name, keys, rows };
      }),
    );
}
