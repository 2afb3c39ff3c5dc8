import { Optional } from '@rollbook/declarations';
import { SeriesFields, versionField } from '../fields';

export class VersionKeys extends SeriesFields {
  @Optional(versionField(), 'The version. By default, the one in force on the as-of date.')
  version?: number;
}
