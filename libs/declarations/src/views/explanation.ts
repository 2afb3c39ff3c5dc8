import { type DecimalString } from '@rollbook/conventions';
import { type Facts } from '../facts/facts';
import { type FieldsClass } from '../fields/field';
import { type KeysInput, type ViewContext } from './view';

export interface Term {
  /** What the term belongs to, such as a leg. */
  readonly part?: string;
  readonly name: string;
  readonly value: DecimalString;
  /** The formula with its numbers, or where the value comes from. */
  readonly detail?: string;
}

export interface Explanation {
  /** "The level of steepener on 2022-01-14" */
  readonly figure: string;
  readonly value: DecimalString;
  readonly terms: readonly Term[];
  /** The positions of the facts behind it, in any order. */
  readonly sources: readonly number[];
}

/** How one kind of figure is explained. */
export interface ExplainerDeclaration<Keys extends object = object> {
  readonly name: string;
  readonly summary: string;
  readonly keys: FieldsClass<Keys>;
  readonly example: KeysInput;
  explain(facts: Facts, keys: Keys, context: ViewContext): Explanation;
}

export function defineExplainer<Keys extends object>(
  declaration: ExplainerDeclaration<Keys>,
): ExplainerDeclaration<Keys> {
  return declaration;
}
