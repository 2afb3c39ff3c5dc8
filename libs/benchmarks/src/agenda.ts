import { addDays, counted, type IsoDate, laterOf } from '@rollbook/conventions';
import { type AgendaItem, type Facts } from '@rollbook/declarations';
import { MissingInput } from '@rollbook/market-data';
import { type WholeBasis } from './calculation/basis';
import { scheduledRebalanceOn } from './calculation/calculate-day';
import { daysFrom, type History, historyThrough } from './calculation/history';
import { benchmarkNames } from './definition/benchmark';
import { noticesOf, ParameterChangeWithdrawn } from './parameters/notices';
import { differencesOf } from './publication/differences';
import { lastPublished } from './publication/publications';
import { PortfolioRebalanced } from './rebalancing/rebalance-facts';

/** An agenda item whose subject is the benchmark by default. */
type Item = Omit<AgendaItem, 'subject'> & Partial<AgendaItem>;

function missingInputs({ stop }: History): Item[] {
  if (!stop || stop.refusal.code === 'benchmark-exhausted') return [];
  const { date, refusal } = stop;
  const remedy = refusal instanceof MissingInput ? refusal.remedy : {};
  return [{ due: date, kind: 'missing-input', detail: refusal.message, ...remedy }];
}

function unpublished({ basis, days }: History, from: IsoDate): Item[] {
  const ready = daysFrom(days, from);
  const [first, last] = [ready.at(0), ready.at(-1)];
  if (!first || !last) return [];
  const detail = `Publish ${counted(ready.length, 'level')}, through ${last.date}.`;
  const fields = { benchmark: basis.terms.benchmark, through: last.date };
  return [{ due: first.date, kind: 'publication', detail, command: 'PublishLevels', fields }];
}

function restatement(facts: Facts, benchmark: string, asOf: IsoDate): Item[] {
  const differences = differencesOf(facts, benchmark, asOf);
  const [first, last] = [differences.at(0), differences.at(-1)];
  if (!first || !last) return [];
  const detail = `Restate ${counted(differences.length, 'published level')}, through ${last.published.date}.`;
  const fields = { benchmark, through: last.published.date };
  return [{ due: first.published.date, kind: 'restatement', detail, command: 'RestateLevels', fields }];
}

/** Of those already past, only the oldest is listed: publishing records them all. */
function rebalances(facts: Facts, basis: WholeBasis, from: IsoDate, asOf: IsoDate, through: IsoDate): Item[] {
  const { terms, calendar, extraRebalances } = basis;
  const items: Item[] = [];
  for (let date = calendar.following(laterOf(from, addDays(terms.baseDate, 1))); date <= through;) {
    const kind = scheduledRebalanceOn(basis, date) ?? (extraRebalances.has(date) ? 'extra' : 'daily');
    const fields = { benchmark: terms.benchmark, date };
    const isOpen = kind !== 'daily' && !facts.find(PortfolioRebalanced, fields);
    if (isOpen) {
      const detail = `Record the ${kind} rebalance, or let PublishLevels do so.`;
      items.push({ due: date, kind: 'rebalance', detail, command: 'RebalancePortfolio', fields });
    }
    date = isOpen && date < asOf ? calendar.following(asOf) : calendar.after(date);
  }
  return items;
}

function consultations(facts: Facts, benchmark: string, asOf: IsoDate, through: IsoDate): Item[] {
  return noticesOf(facts, benchmark)
    .map(({ data }) => data)
    .filter((notice) => notice.consultationEnds >= asOf && notice.consultationEnds <= through)
    .filter((notice) => !facts.find(ParameterChangeWithdrawn, notice))
    .map(({ parameter, value, noticeDate, consultationEnds, effectiveDate }) => ({
      due: consultationEnds,
      kind: 'consultation',
      subject: `${benchmark} ${parameter}, notice of ${noticeDate}`,
      detail: `Consultation closes. Unless withdrawn, ${parameter} is ${value} from ${effectiveDate}.`,
      command: 'WithdrawParameterChange',
      fields: { benchmark, parameter, noticeDate },
    }));
}

export function benchmarkAgenda(facts: Facts, asOf: IsoDate, through: IsoDate): AgendaItem[] {
  return benchmarkNames(facts).flatMap((benchmark) => {
    const history = historyThrough(facts, benchmark, asOf);
    const { terms } = history.basis;
    const last = lastPublished(facts, terms, asOf);
    const from = last ? addDays(last.date, 1) : terms.baseDate;
    return [
      ...missingInputs(history),
      ...unpublished(history, from),
      ...restatement(facts, benchmark, asOf),
      ...rebalances(facts, history.basis, from, asOf, through),
      ...consultations(facts, benchmark, asOf, through),
    ].map((item) => ({ subject: benchmark, ...item }));
  });
}
