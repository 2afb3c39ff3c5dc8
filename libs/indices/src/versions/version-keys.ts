import { type IsoDate } from '@rollbook/conventions';
import { type Facts, Optional, whole } from '@rollbook/declarations';
import { SeriesFields } from '../fields';
import { requireSeries, type Series } from '../series/series';
import { requireVersion, type Version, versionOn } from './versions';

export class VersionKeys extends SeriesFields {
  @Optional(whole({ min: 1, max: 9999 }), 'The version. By default, the one in force on the as-of date.')
  version?: number;
}

export function versionNamed(facts: Facts, keys: VersionKeys, asOf: IsoDate): { series: Series; version: Version } {
  const series = requireSeries(facts, keys);
  const version =
    keys.version === undefined ? versionOn(facts, series, asOf) : requireVersion(facts, series, keys.version);
  return { series, version };
}
