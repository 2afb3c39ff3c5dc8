import { type Tenor } from '@rollbook/conventions';
import { decimal, Field, type FieldType, Optional, tenor, text, whole } from '@rollbook/declarations';

export const familyField = (): FieldType => text({ picker: 'family' });
export const entityField = (): FieldType => text({ picker: 'entity' });
export const versionField = (): FieldType => whole({ min: 1, max: 9999 });
export const couponInBp = (): FieldType => decimal({ min: 0, max: 10_000 });
export const assumedRecovery = (): FieldType => decimal({ min: 0, below: 100 });

export class FamilyFields {
  @Field(familyField(), 'The index family, such as CDX.NA.IG.')
  family!: string;
}

export class SeriesFields extends FamilyFields {
  @Field(whole({ min: 1, max: 9999, picker: 'series' }), 'The number of the series.')
  series!: number;
}

export class TenorFields extends SeriesFields {
  @Field(tenor(), 'The tenor, such as 5Y.')
  tenor!: Tenor;
}

export class EntityFields {
  @Field(entityField(), 'The reference entity: its name, an alias or its RED code.')
  entity!: string;
}

export class FamilyFilter {
  @Optional(familyField(), 'Only this family. By default, all.')
  family?: string;
}

export class EntityFilter {
  @Optional(entityField(), 'Only this entity: its name, an alias or its RED code. By default, all.')
  entity?: string;
}
