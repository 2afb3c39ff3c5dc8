import { type Currency, type DecimalString, listed, Refusal, type Tenor } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { requireFamily, seriesOfFamily } from '@rollbook/indices';
import { RETURN_PARAMETERS, STEEPENER_PARAMETERS } from '../parameters/parameters';
import { type Benchmark, isReturnMethod, type MethodName, type Protection } from './benchmark';

interface Choices {
  readonly method: MethodName;
  readonly family?: string;
  readonly tenor?: Tenor;
  readonly protection?: Protection;
  readonly leverage?: DecimalString;
  readonly overnight?: string;
}

type MethodTerms = Pick<Benchmark, 'currency' | 'centres' | 'families' | 'exposures' | 'overnight' | 'parameters'>;

const NEW_OVERNIGHT_RATES_FROM = '2021-06-15';
const OVERNIGHT_RATES: Partial<Record<Currency, Benchmark['overnight']>> = {
  EUR: [{ name: 'EONIA' }, { name: 'ESTR', from: NEW_OVERNIGHT_RATES_FROM }],
  USD: [{ name: 'FEDFUNDS' }, { name: 'SOFR', from: NEW_OVERNIGHT_RATES_FROM }],
};

const refuse = (field: string, message: string): Refusal => new Refusal('invalid-field', message, { field });

function overnightRates({ method, overnight }: Choices, currency: Currency): Benchmark['overnight'] {
  if (method === 'excess-return') {
    if (overnight === undefined) return [];
    throw refuse('overnight', 'An excess return benchmark earns nothing on cash. Leave out overnight.');
  }
  const rates = overnight === undefined ? OVERNIGHT_RATES[currency] : [{ name: overnight }];
  if (rates) return rates;
  throw refuse(
    'overnight',
    `overnight is missing. A benchmark in ${currency} must name the fixing that its cash earns.`,
  );
}

function returnTerms(facts: Facts, choices: Choices): MethodTerms {
  const { method, tenor, protection = 'sell', leverage = '1' } = choices;
  if (choices.family === undefined)
    throw refuse('family', `family is missing. The method ${method} tracks one family.`);
  if (tenor === undefined) throw refuse('tenor', `tenor is missing. The method ${method} tracks one tenor.`);
  const { family, currency, centres, tenors: usual } = requireFamily(facts, choices.family);
  const tenors = new Set([
    ...usual,
    ...seriesOfFamily(facts, family).flatMap((each) => each.tenors.map(({ tenor }) => tenor)),
  ]);
  if (!tenors.has(tenor)) {
    throw new Refusal('unknown-tenor', `${family} has no tenor ${tenor}. It has ${listed([...tenors])}.`, {
      field: 'tenor',
    });
  }
  return {
    currency,
    centres,
    families: [family],
    exposures: [{ tenor, protection }],
    overnight: overnightRates(choices, currency),
    parameters: [{ parameter: 'leverage', value: leverage }, ...RETURN_PARAMETERS],
  };
}

function steepenerTerms(choices: Choices): MethodTerms {
  const fixed = (['family', 'tenor', 'protection', 'leverage'] as const).find((field) => choices[field] !== undefined);
  if (fixed) {
    throw refuse(
      fixed,
      `A ${choices.method} always holds 5Y against 10Y of iTraxx.Europe and CDX.NA.IG. Leave out ${fixed}.`,
    );
  }
  const steepens = choices.method === 'steepener';
  return {
    currency: 'EUR',
    centres: ['London', 'NewYork', 'TARGET'],
    families: ['iTraxx.Europe', 'CDX.NA.IG'],
    exposures: [
      { tenor: '5Y', protection: steepens ? 'sell' : 'buy' },
      { tenor: '10Y', protection: steepens ? 'buy' : 'sell' },
    ],
    overnight: overnightRates(choices, 'EUR'),
    parameters: STEEPENER_PARAMETERS,
  };
}

/** What the method fixes, and the defaults of what it leaves open. */
export function methodTerms(facts: Facts, choices: Choices): MethodTerms {
  return isReturnMethod(choices.method) ? returnTerms(facts, choices) : steepenerTerms(choices);
}
