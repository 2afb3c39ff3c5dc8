import { type Decimal } from '@rollbook/conventions';
import { type Term } from '@rollbook/declarations';
import { factorString } from './digits';

/** The terms of a figure, and the log positions of the facts behind them. */
export interface Workings {
  readonly terms: readonly Term[];
  readonly sources: readonly number[];
}

export function term(name: string, value: Decimal | string | number, detail?: string, part?: string): Term {
  return {
    ...(part !== undefined && { part }),
    name,
    value: typeof value === 'object' ? factorString(value) : String(value),
    ...(detail !== undefined && { detail }),
  };
}

export function combined(...parts: readonly Partial<Workings>[]): Workings {
  return {
    terms: parts.flatMap(({ terms = [] }) => terms),
    sources: [...new Set(parts.flatMap(({ sources = [] }) => sources))],
  };
}
