import { type Row } from '@rollbook/client';
import { type ReactNode } from 'react';
import { Link } from '../../address/link';
import { eventPath, explanationPath } from '../../address/paths';
import { figure } from '../../format/figures';
import { placesOfKind } from '../../format/places';
import { textOf } from '../../format/words';
import { Badge } from '../../ui/badge';
import { Message } from '../../ui/message';
import { Pairs, Panel } from '../../ui/panel';
import { CorrectLink } from '../../writing/correct-link';
import { EvidenceButton } from '../audit/evidence-button';
import { contract, levelDealt, sideDealt } from './display';
import { Age } from './marks';

/** A cell as a figure with its unit, or nothing if it is empty. */
function measure(row: Row, name: string, unit = '', places = placesOfKind(name)): string | undefined {
  return (row[name] ?? null) === null ? undefined : `${figure(textOf(row[name]), places)}${unit}`;
}

const money = (row: Row, name: string) => measure(row, name, ` ${textOf(row.currency)}`);

const explained = (text: ReactNode, name: string, { trade }: Row): ReactNode =>
  text && (
    <Link to={explanationPath(name, { trade })} title="Explain it">
      {text}
    </Link>
  );

/** A position or an option as it stands on the as-of date. */
export function Standing({ held }: { held: Row }) {
  const figures = {
    Status: <Badge state={textOf(held.status)} />,
    Protection: held.protection,
    Face: money(held, 'notional'),
    Exercised: Number(held.exercised) > 0 ? money(held, 'exercised') : undefined,
    Factor: measure(held, 'factor'),
    'Current notional': explained(money(held, 'currentNotional'), 'notional', held),
    Coupon: measure(held, 'couponBp', ' bp'),
    Maturity: held.maturity,
    Expiry: held.expiry,
    'Adjusted strike': measure(held, 'adjustedStrike', '', 4),
    'Index price': measure(held, 'indexPrice'),
    Moneyness: held.moneyness,
  };
  return <Pairs look="stats" of={figures} />;
}

/** The ticket, before any unwind, transfer or default. */
export function TermsAsDealt({ deal, isOwn }: { deal: Row; isOwn: boolean }) {
  const terms = {
    Contract: (
      <>
        {contract(deal)}, version {deal.version}
      </>
    ),
    Side: sideDealt(deal),
    Face: money(deal, 'notional'),
    'Dealt at': levelDealt(deal),
    Strike: measure(deal, 'strikePrice') ?? measure(deal, 'strikeBp', ' bp'),
    Expiry: deal.expiry,
    Coupon: measure(deal, 'couponBp', ' bp'),
    Accrual: deal.accrual,
    'Trade date': deal.tradeDate,
    Book: deal.book,
    Counterparty: deal.counterparty,
    'External ID': deal.externalId,
    Recorded: <Link to={eventPath(deal.position)}>event {deal.position}</Link>,
  };
  return (
    <Panel
      title="Terms as dealt"
      aside={!isOwn && `of ${textOf(deal.trade)}, which it came out of`}
      actions={<CorrectLink className="button small" position={deal.position} />}
    >
      <div className="padded figure">
        <Pairs look="facts" of={terms} />
      </div>
    </Panel>
  );
}

export function Mark({ mark, asOf }: { mark: Row; asOf: string }) {
  const figures = {
    'Mark to market': explained(money(mark, 'markToMarket'), 'mark', mark),
    'Clean value': money(mark, 'cleanValue'),
    Accrued: money(mark, 'accrued'),
    Price: measure(mark, 'price'),
    Premium: measure(mark, 'premiumBp', ' bp'),
    Spread: measure(mark, 'spreadBp', ' bp'),
    Volatility: measure(mark, 'volatilityPct', `% of ${textOf(mark.volatilityOf)}`),
    DV01: money(mark, 'dv01'),
    Delta: measure(mark, 'delta'),
    Vega: money(mark, 'vega'),
    Source: mark.source,
    Age: <Age mark={mark} asOf={asOf} />,
    Note: mark.note && <Message text={textOf(mark.note)} />,
  };
  return (
    <Panel
      title="Mark"
      actions={mark.markToMarket !== null && <EvidenceButton figure="mark" keys={{ trade: mark.trade }} />}
    >
      <div className="padded figure">
        <Pairs look="facts" of={figures} />
      </div>
    </Panel>
  );
}
