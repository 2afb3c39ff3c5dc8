import { type Effect, effectOnView, MOST_CHANGES_SHOWN, type Preview } from '@rollbook/declarations';
import { CreditEventDeclared, entityName, isHard } from '@rollbook/indices';
import { exposureView } from '../marks/exposure-view';
import { CashEffects } from './cash-effects';
import { dealsReached } from './changed-bookings';
import { PlainTrades } from './plain-trades';
import { PositionEffects } from './position-effects';

/** A preview with more credit events than this, such as a file of years of history, shows no tables of exposure. */
const MOST_EXPOSURES_SHOWN = 5;

/** A hard credit event moves no cash until its auction, so its preview shows what each book has at stake. */
function exposuresAtStake(preview: Preview): Effect[] {
  const events = preview.changes.flatMap((fact) =>
    CreditEventDeclared.is(fact) && isHard(fact.data.kind) ? [fact.data] : [],
  );
  const dates = new Map(events.map(({ entity, determinationDate }) => [entity, determinationDate]));
  if (dates.size > MOST_EXPOSURES_SHOWN) return [];
  return Array.from(dates, ([entity, date]) => {
    const title = `Exposure to ${entityName(preview.after, entity)} by book, at the assumed recovery`;
    return effectOnView(title, exposureView, { entity }, preview, date);
  });
}

export function booksEffects(preview: Preview, mostShown = MOST_CHANGES_SHOWN): Effect[] {
  const [cash, positions] = [new CashEffects(preview, mostShown), new PositionEffects(preview, mostShown)];
  const plainTrades = new PlainTrades(preview);
  for (const { unchangedTrade, compare } of dealsReached(preview)) {
    const plain = unchangedTrade && plainTrades.of(unchangedTrade);
    const uncounted = [cash, positions].filter((effects) => !(plain && effects.count(plain)));
    const booking = uncounted.length > 0 ? compare() : undefined;
    if (booking) for (const effects of uncounted) effects.add(booking);
  }
  return [cash.byBook, ...exposuresAtStake(preview), ...positions.effects, cash.flows];
}
