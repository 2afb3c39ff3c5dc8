import { CURRENCIES, type Currency, type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { choice, day, either, Field, keyed, list, Optional, tenor, whole } from '@rollbook/declarations';
import { type QuotedIn } from '../families/family';
import { assumedRecovery, couponInBp, entityField, SeriesFields } from '../fields';
import { type ConstituentInput, constituentList } from './candidates';
import { ladderField, type LadderInput } from './ladder';

/** What RollSeries and LoadSeries share. */
export class RollTerms extends SeriesFields {
  @Field(day(), 'The roll date, which may be any business day.')
  date!: IsoDate;

  @Optional(
    either(couponInBp(), keyed(tenor(), couponInBp())),
    "The coupon in basis points: one, or one for each tenor. By default the median in the draft, else the family's.",
  )
  couponBp?: DecimalString | Record<Tenor, DecimalString>;

  @Optional(assumedRecovery(), "The recovery assumed in pricing, in percent. By default the family's.")
  recoveryPct?: DecimalString;

  @Optional(
    ladderField(),
    "Tranches such as 0-3, or their points; true for the family's, false for none. By default an autumn roll has the family's.",
  )
  tranches?: LadderInput;

  @Optional(list(tenor(), { max: 40 }), "The tenors. By default the family's.")
  tenors?: Tenor[];

  @Optional(
    keyed(tenor(), day(), { max: 40 }),
    'Maturities by tenor, where they are not the standard 20 June or 20 December.',
  )
  maturities?: Record<Tenor, IsoDate>;

  @Optional(choice(CURRENCIES), "The currency. By default the family's.")
  currency?: Currency;

  @Optional(choice(['spread', 'price']), 'How it is quoted. By default as the family is.')
  quotedIn?: QuotedIn;
}

export class RollSeries extends RollTerms {
  @Optional(constituentList(1), 'Every name. Or give exclude and include; or none of the three, to launch the draft.')
  constituents?: ConstituentInput[];

  @Optional(list(entityField(), { min: 0 }), "Names to drop from the previous series' latest version.")
  exclude?: string[];

  @Optional(constituentList(0), "Names to add to the previous series' latest version.")
  include?: ConstituentInput[];

  @Optional(
    whole({ min: 1, max: 2000 }),
    "The number of names. By default the previous series' at launch, else the family's.",
  )
  size?: number;
}
