import { type IsoDate } from '@rollbook/conventions';
import { choice, type CommandDeclaration, day, defineCommand, Field, Optional } from '@rollbook/declarations';
import { requireEntity } from '../entities/entities';
import { idRecorded } from '../entities/merges';
import { type Tier } from '../families/family';
import { EntityFields } from '../fields';
import { LoanRepaid } from './credit-event-facts';
import { requireUntriggered, type TradeExposure } from './exposure';

class RecordLoanRepayment extends EntityFields {
  @Field(day(), 'The day on which the name leaves, and the last on which it accrues.')
  date!: IsoDate;

  @Optional(choice(['loan', 'second-lien']), 'The debt that was repaid. By default loan.')
  tier?: Tier;
}

export const recordLoanRepayment = (isHeldByTrades: TradeExposure): CommandDeclaration<RecordLoanRepayment> =>
  defineCommand({
    type: 'RecordLoanRepayment',
    summary: 'Remove a name that has repaid its secured debt from the loan indices. No protection is paid.',
    fields: RecordLoanRepayment,
    example: { entity: 'Acme Corp', date: '2008-02-15' },
    decide(facts, { entity: name, date, tier = 'loan' }) {
      const { id } = requireEntity(facts, name);
      const entity = idRecorded(facts, id, (each) => !!facts.find(LoanRepaid, { entity: each, tier, date }));
      const repayment = LoanRepaid.of({ entity, tier, date });
      if (!facts.standingFor(repayment)) requireUntriggered(facts, isHeldByTrades, entity, date, tier);
      return [repayment];
    },
  });
