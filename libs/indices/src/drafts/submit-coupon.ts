import { type DecimalString, listed, nameKey, type Tenor } from '@rollbook/conventions';
import { defineCommand, Field, Optional, tenor, text } from '@rollbook/declarations';
import { requireFamily } from '../families/families';
import { couponInBp, SeriesFields } from '../fields';
import { addedToDraft, requireDraft } from './draft';
import { CouponSubmitted } from './draft-facts';

class SubmitCoupon extends SeriesFields {
  @Field(text(), 'The dealer who submits it.')
  dealer!: string;

  @Field(couponInBp(), 'The coupon in basis points.')
  couponBp!: DecimalString;

  @Optional(tenor(), 'The tenor. By default every tenor of the family.')
  tenor?: Tenor;
}

export const submitCoupon = defineCommand({
  type: 'SubmitCoupon',
  summary: "Record a dealer's coupon for a draft. The series takes the median for each tenor.",
  fields: SubmitCoupon,
  example: { family: 'CDX.NA.HY', series: 35, dealer: 'Dealer A', tenor: '5Y', couponBp: '500' },
  decide(facts, command, { warn }) {
    const { family, series } = requireDraft(facts, command);
    const { tenors } = requireFamily(facts, family);
    if (command.tenor !== undefined && !tenors.includes(command.tenor)) {
      warn(`${family} usually has ${listed(tenors)}. This adds ${command.tenor} to the series.`);
    }
    const dealers = facts.within(CouponSubmitted, { family, series }).map(({ data }) => data.dealer);
    const dealer = dealers.find((known) => nameKey(known) === nameKey(command.dealer)) ?? command.dealer;
    return (command.tenor === undefined ? tenors : [command.tenor]).map((tenor) =>
      addedToDraft(facts, CouponSubmitted.of({ family, series, tenor, dealer, couponBp: command.couponBp })),
    );
  },
});
