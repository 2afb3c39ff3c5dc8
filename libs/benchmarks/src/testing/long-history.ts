import { addDays, Calendar } from '@rollbook/conventions';
import { auction, declare, EUROPE, fixings, IG, quotes, roll, singleName } from './market';

const calendar = new Calendar(['London', 'NewYork', 'TARGET']);

/** Invented inputs from 2007-03-20: both families roll twice a year, and one series in three loses a name. */
export function longHistory(years) {
  const rollDate = (index) => calendar.following(`${2007 + Math.floor(index / 2)}-${index % 2 ? '09' : '03'}-20`);
  const through = addDays(rollDate(years * 2), -7);
  const commands = fixings(rollDate(0), through);
  for (let index = 0; index < years * 2; index++) {
    const [series, date] = [index + 1, rollDate(index)];
    for (const family of [EUROPE, IG]) {
      const constituents = Array.from(
        { length: 25 },
        (_, place) => `${family} ${place === 0 ? `new ${series}` : `name ${place}`}`,
      );
      commands.push(
        roll(family, series, date, { constituents }),
        ...quotes(family, series, date, addDays(rollDate(index + 1), 10)),
      );
    }
    const determined = calendar.after(date, 55);
    if (index % 6 === 1)
      commands.push(
        declare(`${IG} new ${series}`, determined),
        auction(`${IG} new ${series}`, calendar.after(determined, 15), 35),
      );
    if (index % 6 === 4) {
      const name = `${EUROPE} new ${series}`;
      const sold = calendar.after(determined);
      commands.push(
        declare(name, determined, 'restructuring'),
        singleName(name, '5Y', sold, 800),
        singleName(name, '10Y', sold, 850),
      );
    }
  }
  return { commands, through };
}
