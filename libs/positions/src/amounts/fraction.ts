import { type Decimal, type DecimalString } from '@rollbook/conventions';

const powersOfTen: bigint[] = [];
const tenToThe = (power: number): bigint => (powersOfTen[power] ??= 10n ** BigInt(power));

/** More than any face can have: a notional's places, and a weight's. */
const PLACES_OF_A_FACE = 40;

/**
 * An exact ratio of whole numbers. Cash is built from days over 360 and losses over a tranche's
 * width, which no decimal holds exactly, so the one division is left to the final rounding.
 */
export class Fraction {
  static readonly ZERO = new Fraction(0n, 1n);
  static readonly ONE = new Fraction(1n, 1n);

  private constructor(
    private readonly numerator: bigint,
    /** Always positive. */
    private readonly denominator: bigint,
  ) {}

  /** `value` over the whole number `per`: 100 for a percentage, 360 for a count of days. */
  static of(value: Decimal | DecimalString | number, per = 1): Fraction {
    const digits = typeof value === 'object' ? value.toFixed() : String(value);
    const point = digits.indexOf('.');
    const scale = tenToThe(point < 0 ? 0 : digits.length - point - 1);
    return new Fraction(BigInt(point < 0 ? digits : digits.replace('.', '')), per === 1 ? scale : scale * BigInt(per));
  }

  static sum(values: Iterable<Fraction>): Fraction {
    let total = Fraction.ZERO;
    for (const value of values) total = total.plus(value);
    return total;
  }

  get isZero(): boolean {
    return this.numerator === 0n;
  }

  get isNegative(): boolean {
    return this.numerator < 0n;
  }

  get negated(): Fraction {
    return new Fraction(-this.numerator, this.denominator);
  }

  plus(other: Fraction): Fraction {
    if (this.isZero) return other;
    const [mine, theirs] = [this.denominator, other.denominator];
    if (mine % theirs === 0n) return new Fraction(this.numerator + other.numerator * (mine / theirs), mine);
    if (theirs % mine === 0n) return other.isZero ? this : other.plus(this);
    return new Fraction(this.numerator * theirs + other.numerator * mine, mine * theirs);
  }

  minus(other: Fraction): Fraction {
    return this.plus(other.negated);
  }

  times(other: Fraction): Fraction {
    return new Fraction(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  /** The divisor must be positive. */
  over(divisor: Fraction): Fraction {
    return new Fraction(this.numerator * divisor.denominator, this.denominator * divisor.numerator);
  }

  equals(other: Fraction): boolean {
    return this.numerator * other.denominator === other.numerator * this.denominator;
  }

  /** As a count of units of the last place, rounded half away from zero. */
  rounded(places: number): bigint {
    const twice = 2n * this.numerator * tenToThe(places);
    return (this.isNegative ? twice - this.denominator : twice + this.denominator) / (2n * this.denominator);
  }

  /** With no idle zeros. By default it is long enough to give any face exactly. */
  digits(mostPlaces = PLACES_OF_A_FACE): DecimalString {
    return withPoint(this.rounded(mostPlaces), mostPlaces).replace(/\.?0+$/, '');
  }
}

/** Writes a count of units of the last place: 12345 at two places is 123.45. */
export function withPoint(units: bigint, places: number): DecimalString {
  if (places === 0) return units.toString();
  const digits = (units < 0n ? -units : units).toString().padStart(places + 1, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}
