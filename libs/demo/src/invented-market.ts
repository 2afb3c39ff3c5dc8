import { type IsoDate, monthOf, yearOf } from '@rollbook/conventions';
import { type CommandInput } from '@rollbook/declarations';
import { Dice } from './dice';
import { type IndexSketch, InventedIndex } from './invented-index';

const AMERICAN = { centres: ['NewYork', 'London'], seriesOfSpring2021: 36, rollDay: 20 } as const;
const EUROPEAN = { centres: ['London', 'TARGET'], seriesOfSpring2021: 35, rollDay: 20 } as const;

const SKETCHES = {
  grade: {
    ...AMERICAN,
    family: 'CDX.NA.IG',
    size: 125,
    spreadsBp: { '5Y': 62, '10Y': 101 },
    firstName: 0,
    legalForm: 'Inc',
  },
  europe: {
    ...EUROPEAN,
    family: 'iTraxx.Europe',
    size: 125,
    spreadsBp: { '5Y': 66, '10Y': 104 },
    firstName: 1200,
    legalForm: 'SE',
  },
  highYield: {
    ...AMERICAN,
    family: 'CDX.NA.HY',
    size: 100,
    rollDay: 27,
    spreadsBp: { '5Y': 375 },
    quotedInPrice: true,
    firstName: 2400,
    legalForm: 'Corp',
  },
  crossover: {
    ...EUROPEAN,
    family: 'iTraxx.Crossover',
    size: 75,
    spreadsBp: { '5Y': 335 },
    firstName: 3600,
    legalForm: 'BV',
  },
} satisfies Record<string, IndexSketch>;

export type SketchName = keyof typeof SKETCHES;

/** Where rates head for: near zero until 2022, then higher. */
function usualRatePct(date: IsoDate): number {
  const year = yearOf(date) + monthOf(date) / 12;
  if (year < 2022.3) return 0.1;
  return year < 2024.7 ? 4.8 : 3.6;
}

/** Rolls, quotes and fixings that look like a market's and are all invented. */
export class InventedMarket {
  readonly indices: Readonly<Record<SketchName, InventedIndex>>;
  readonly #dice = new Dice(20_210_322);
  #stress = -0.15;
  #overnightPct = 0.05;
  #swapPct = 0.9;
  #eurUsd = 1.18;

  constructor(private readonly running: readonly SketchName[] = ['grade', 'europe', 'highYield', 'crossover']) {
    const index = (name: SketchName): InventedIndex => new InventedIndex(SKETCHES[name], this.#dice);
    this.indices = {
      grade: index('grade'),
      europe: index('europe'),
      highYield: index('highYield'),
      crossover: index('crossover'),
    };
  }

  /** Call it for each weekday in turn, from a day before the first rolls. */
  commandsOn(date: IsoDate, { quoteEverySeries = false } = {}): CommandInput[] {
    const scare = this.#dice.fraction() < 0.008 ? 0.16 : 0;
    this.#stress += -0.008 * (this.#stress + 0.12) + 0.016 * this.#dice.shock() + scare;
    const quotes = this.running.flatMap((name) => this.indices[name].commandsOn(date, this.#stress, quoteEverySeries));
    return [...this.#fixingsOn(date), ...quotes];
  }

  #fixingsOn(date: IsoDate): CommandInput[] {
    const usual = usualRatePct(date);
    this.#overnightPct += 0.009 * (usual - this.#overnightPct);
    this.#swapPct += 0.01 * (0.8 + 0.7 * usual - this.#swapPct) + 0.035 * this.#dice.shock();
    this.#eurUsd += 0.004 * (1.11 - this.#eurUsd) + 0.0045 * this.#dice.shock();
    const [euroOvernight, dollarOvernight] = date < '2021-06-15' ? ['EONIA', 'FEDFUNDS'] : ['ESTR', 'SOFR'];
    const fixings: [string, string][] = [
      [dollarOvernight, this.#overnightPct.toFixed(2)],
      [euroOvernight, (0.85 * this.#overnightPct - 0.55).toFixed(3)],
      ['USD.SWAP.5Y', this.#swapPct.toFixed(3)],
      ['EUR.SWAP.5Y', (0.9 * this.#swapPct - 1).toFixed(3)],
      ['EURUSD', this.#eurUsd.toFixed(4)],
    ];
    return fixings.map(([name, value]) => ({ type: 'RecordFixing', name, date, value }));
  }
}
