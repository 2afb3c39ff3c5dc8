import { canonicalJson, compareText, type IsoDate, Refusal } from '@rollbook/conventions';
import { type CommandDeclaration, day, defineCommand, Field, list } from '@rollbook/declarations';
import { requireEntity } from '../entities/entities';
import { Identifier } from '../entities/identify';
import { idRecorded, isSameEntity } from '../entities/merges';
import { entityField, EntityFields } from '../fields';
import { requireListedOnce } from '../series/candidates';
import { allSeries } from '../series/series';
import { requireUntriggered, type TradeExposure } from './exposure';
import { missesSuccession, warnOfLaterSeries } from './late-successions';
import { SuccessionRecorded } from './succession';

class RecordSuccession extends EntityFields {
  @Field(list(entityField(), { max: 20 }), 'The entities that take over its debt. It may be one of them.')
  successors!: string[];

  @Field(day(), 'The day on which the succession takes effect.')
  date!: IsoDate;
}

export const recordSuccession = (isHeldByTrades: TradeExposure): CommandDeclaration<RecordSuccession> =>
  defineCommand({
    type: 'RecordSuccession',
    summary: "Split a name's weight equally among its successors, in every live series. No version is made.",
    fields: RecordSuccession,
    example: { entity: 'Acme Corp', successors: ['Acme East Inc', 'Acme West Inc'], date: '2020-07-01' },
    decide(facts, { entity: name, successors: given, date }, { warn }) {
      const { id } = requireEntity(facts, name);
      const entity = idRecorded(facts, id, (each) => !!facts.find(SuccessionRecorded, { entity: each, date }));
      const standing = facts.find(SuccessionRecorded, { entity, date })?.data;
      const identifier = new Identifier(facts, warn);
      const successors = given
        .map((each) => identifier.identify(each, 'successors'))
        .map((successor) => idRecorded(facts, successor, (each) => !!standing?.successors.includes(each)))
        .sort(compareText);
      requireListedOnce(
        successors.map((successor) => ({ entity: successor })),
        'successors',
      );
      if (successors.every((successor) => isSameEntity(facts, successor, entity))) {
        const message = `successors names only ${name} itself, which changes nothing. For a new name, use RenameEntity.`;
        throw new Refusal('own-successor', message, { field: 'successors' });
      }
      const succession = { entity, date, successors };
      const isMissed = allSeries(facts).some((series) => missesSuccession(facts, series, succession));
      if (!standing && !isMissed) requireUntriggered(facts, isHeldByTrades, entity, date);
      if (canonicalJson(standing) !== canonicalJson(succession)) warnOfLaterSeries(facts, succession, warn);
      return [SuccessionRecorded.of(succession)];
    },
  });
