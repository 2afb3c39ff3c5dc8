import {
  type Currency,
  type Decimal,
  type DecimalString,
  fromPct,
  getOrCreate,
  type IsoDate,
  moneyString,
  ZERO,
} from '@rollbook/conventions';
import { column, decimal, defineView, type Facts, type Note, Optional } from '@rollbook/declarations';
import { entityField, entityName, requireEntity } from '@rollbook/indices';
import { trusted } from '../amounts/digits';
import { type Contract } from '../contracts/contract';
import { BookFilter } from '../fields';
import { ownerOn } from '../owners/owner';
import { positionsIn } from '../positions/look-up';
import { faceOn, forSide } from '../positions/position';
import { defaultPayouts } from '../books/default-payouts';
import { Totals } from '../books/totals';

class ExposureKeys extends BookFilter {
  @Optional(entityField(), 'Only this entity: its name, an alias or its RED code. By default, all.')
  entity?: string;

  @Optional(decimal({ min: 0, max: 100 }), 'The recovery to suppose, in percent. By default, what each series assumes.')
  recoveryPct?: DecimalString;
}

interface NetFace {
  face: Decimal;
  positions: number;
}

/** Each book's net face in each contract, so that the names are gone through once for all of its trades. */
function netFaces(
  facts: Facts,
  book: string | undefined,
  asOf: IsoDate,
  note: Note,
): Map<Contract, Map<string, NetFace>> {
  const faces = new Map<Contract, Map<string, NetFace>>();
  for (const position of positionsIn(facts, { book }, asOf, note)) {
    const face = faceOn(position, asOf);
    if (face.isZero()) continue;
    const books = getOrCreate(faces, position.contract, () => new Map<string, NetFace>());
    const net = getOrCreate(books, ownerOn(position, asOf).book, () => ({ face: ZERO, positions: 0 }));
    net.face = net.face.plus(forSide(position.protection, face));
    net.positions++;
  }
  return faces;
}

const newTally = () => ({
  positions: 0,
  isPending: false,
  notional: ZERO,
  direct: ZERO,
  tranches: ZERO,
});

export const exposureView = defineView({
  name: 'exposure',
  summary: "Each book's exposure to each name: what its default alone would pay, tranches included.",
  keys: ExposureKeys,
  example: { book: 'main', recoveryPct: '25' },
  columns: {
    book: column.text('The book.'),
    entity: column.text('The name.'),
    currency: column.text('The currency.'),
    positions: column.whole('How many positions hold it. Options count once exercised.'),
    netNotional: column.money('Protection bought less sold on the name, through indices and single names.'),
    indexPayout: column.money('What those would receive at the recovery. Paid is negative.'),
    tranchePayout: column.money('What tranches would receive.'),
    payout: column.money('The two together, before accrued coupon.'),
    pending: column.flag('Whether it has a credit event that has yet to settle.'),
  },
  rowKey: ['book', 'entity', 'currency'],
  rows(facts, keys, { asOf, note }) {
    const only = keys.entity === undefined ? undefined : requireEntity(facts, keys.entity).id;
    const totals = new Totals<[string, string, Currency], ReturnType<typeof newTally>>(newTally);
    for (const [contract, books] of netFaces(facts, keys.book, asOf, note)) {
      const { currency, recoveryPct } = contract.series;
      const payouts = defaultPayouts(facts, contract, asOf, fromPct(keys.recoveryPct ?? recoveryPct));
      for (const { entity, fall, loss, isPending } of payouts) {
        if ((only ?? entity) !== entity) continue;
        for (const [book, { face, positions }] of books) {
          const tally = totals.of(book, entityName(facts, entity, asOf), currency);
          tally.positions += positions;
          tally.isPending ||= isPending;
          if (contract.tranche) {
            tally.tranches = tally.tranches.plus(face.times(loss));
          } else {
            tally.notional = tally.notional.plus(face.times(fall));
            tally.direct = tally.direct.plus(face.times(loss));
          }
        }
      }
    }
    return totals.sorted().map(([[book, entity, currency], { positions, notional, direct, tranches, isPending }]) => ({
      book,
      entity,
      currency,
      positions,
      netNotional: moneyString(trusted(notional), currency),
      indexPayout: moneyString(trusted(direct), currency),
      tranchePayout: moneyString(trusted(tranches), currency),
      payout: moneyString(trusted(direct.plus(tranches)), currency),
      pending: isPending,
    }));
  },
  everyKey: () => [{}],
});
