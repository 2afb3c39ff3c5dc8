import { type DecimalString, type IsoDate } from '@rollbook/conventions';
import { day, decimal, either, Field, list, nested, Optional } from '@rollbook/declarations';
import { indexRedCodeField } from '../entities/codes';
import { entityField, versionField } from '../fields';
import { type ConstituentInput, NameDetails } from './candidates';
import { RollTerms } from './roll-fields';

class LoadedNameFields extends NameDetails {
  @Optional(
    decimal({ min: 0, max: 100 }),
    'Its weight in the annex, in percent of the series at launch; 0 if it has gone.',
  )
  weightPct?: DecimalString;
}

export class LoadSeries extends RollTerms {
  @Field(day(), 'The day at whose close the series stands as given. Trades dealt by then are carried in.')
  openingDate!: IsoDate;

  @Field(versionField(), 'The version in force on that day.')
  version!: number;

  @Field(
    list(either(entityField(), nested(LoadedNameFields)), { min: 1 }),
    "The surviving names, with the annex's weights, whose sum is the factor. Names of weight 0 are listed as gone.",
  )
  constituents!: ConstituentInput[];

  @Optional(decimal({ above: 0, max: 1 }), 'The factor, such as 0.97. Survivors with no weights share it equally.')
  factor?: DecimalString;

  @Optional(
    decimal({ min: 0, max: 100 }),
    'The loss so far, in percent of the pool at launch. Without it the series has no tranches.',
  )
  lossPct?: DecimalString;

  @Optional(indexRedCodeField(), 'The RED code of that version of the index.')
  redCode?: string;
}
