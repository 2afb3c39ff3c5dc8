import { Refusal } from '@rollbook/conventions';
import { TestLedger } from '@test/given';
import { defineFact, reach } from '../facts/fact-type';
import { Field } from '../fields/field';
import { decimal, text } from '../fields/scalars';
import { defineCommand } from './command';

const LimitSet = defineFact({ type: 'LimitSet', keyBy: ['desk'], describe: ({ desk }) => `the limit of ${desk}` });
const LimitCut = defineFact({ type: 'LimitCut', keyBy: ['desk'], describe: ({ desk }) => `the cut to ${desk}` });
const checked = [];
const LimitUsed = defineFact({
  type: 'LimitUsed',
  keyBy: ['desk'],
  describe: ({ desk }) => `the use by ${desk}`,
  restsOn: {
    types: [LimitSet],
    reaches: [reach(LimitCut, (facts, cut) => [facts.find(LimitUsed, cut) ?? []].flat())],
    holds(facts, used) {
      checked.push(used.desk);
      const [limit, cut = 0] = [LimitSet, LimitCut].map((type) => facts.find(type, used)?.data.amount);
      const over = used.amount - (limit - cut);
      if (over > 0) throw new Refusal('over', `It is over by ${over}.`);
      return limit !== undefined;
    },
  },
});

class Amount {
  @Field(text(), 'The desk.') desk;
  @Field(decimal(), 'The amount.') amount;
}

const commandFor = (type, fact) =>
  defineCommand({ type, summary: '', fields: Amount, example: {}, decide: (_, data) => [fact.of(data)] });
const limits = {
  title: 'Limits',
  facts: [LimitSet, LimitCut, LimitUsed],
  commands: [commandFor('Set', LimitSet), commandFor('Cut', LimitCut), commandFor('Use', LimitUsed)],
  views: [],
};

const set = (amount, more = {}) => ({ type: 'Set', desk: 'A', amount, ...more });
const use = (amount) => ({ type: 'Use', desk: 'A', amount });
const voiding = (position) => ({ type: 'Void', position, reason: 'A mistake' });
const given = (...commands) => new TestLedger([limits]).given(commands);

describe('a fact', () => {
  it('stated again emits nothing', () => {
    expect(given(set(7)).when(set('7.0'))).toEqual([]);
  });

  it('with another value needs a reason', () => {
    expect(given(set(7)).refusal(set(8))).toEqual({
      code: 'reason-required',
      field: 'reason',
      message: 'Event 1 already records the limit of A, with amount 7 (not 8). To correct it, give a reason.',
    });
  });

  it('is corrected with a reason, and still reads as known before', () => {
    const ledger = given(set(7));
    expect(ledger.when(set(8, { reason: 'Typo', supersedes: 1 }))).toEqual([
      { type: 'LimitSet', data: { desk: 'A', amount: '8' } },
    ]);
    expect([0, 1, 2].map((at) => ledger.facts.at(at).find(LimitSet, { desk: 'A' })?.data.amount)).toEqual([
      undefined,
      '7',
      '8',
    ]);
  });

  it("is not corrected over a colleague's correction", () => {
    const refusal = given(set(7), set(8, { reason: 'Typo' })).refusal(set(9, { reason: 'Typo', supersedes: 1 }));
    expect(refusal).toMatchObject({
      code: 'superseded',
      message: expect.stringContaining('tester changed it in event 2'),
    });
  });

  it('cannot supersede a fact with another key', () => {
    expect(given(set(7)).refusal(set(9, { desk: 'B', reason: 'Typo', supersedes: 1 })).code).toBe(
      'supersedes-another-fact',
    );
  });

  it('is not corrected so as to strand another', () => {
    const ledger = given(set(7), use(5));
    expect(ledger.refusal(set(4, { reason: 'Typo' })).code).toBe('has-dependents');
    expect(ledger.when(set(5, { reason: 'Typo' }))).toHaveLength(1);
  });
});

describe('a new fact', () => {
  const cut = (amount) => ({ type: 'Cut', desk: 'A', amount });

  it('is refused where it would strand another', () => {
    expect(given(set(7), use(5)).refusal(cut(3))).toMatchObject({
      code: 'has-dependents',
      message: expect.stringMatching(/^Recording the cut to A .*: the use by A \(event 2\)/),
    });
  });

  it('checks only the facts that it reaches', () => {
    const ledger = given(set(7), use(5), set(7, { desk: 'B' }), { ...use(5), desk: 'B' });
    checked.length = 0;
    ledger.when(cut(2));
    expect(checked).toEqual(['A']);
  });

  it('warns where it changes what is wrong with a fact that was stranded already', () => {
    const ledger = given(set(7), use(9), cut(1));
    expect(ledger.warnings).toEqual([expect.stringMatching(/The use by A \(event 2\) .* over by 3/)]);
  });
});

describe('Void', () => {
  it('withdraws a fact, which can then be entered afresh', () => {
    const ledger = given(set(7));
    expect(ledger.when(voiding(1))).toEqual([{ type: 'FactVoided', data: { position: 1 } }]);
    expect(ledger.facts.all(LimitSet)).toEqual([]);
    expect(ledger.when(voiding(1))).toEqual([]);
    expect(ledger.when(set(8))).toHaveLength(1);
  });

  it('names the facts that depend on it', () => {
    expect(given(set(7), use(5)).refusal(voiding(1)).message).toBe(
      'Voiding the limit of A would leave facts that depend on it: the use by A (event 2). Void or correct those first.',
    );
  });

  it.each([
    ['reason-required', [set(7)], { type: 'Void', position: 1 }],
    ['unknown-position', [set(7)], voiding(2)],
    ['superseded', [set(7), set(8, { reason: 'Typo' })], voiding(1)],
    ['not-voidable', [set(7), voiding(1)], voiding(2)],
  ])('is refused as %s', (code, history, command) => {
    expect(given(...history).refusal(command).code).toBe(code);
  });
});

it('suggests the command that a mistyped type meant', () => {
  expect(given().refusal({ type: 'Viod' }).message).toBe('There is no command "Viod". Did you mean Void?');
});
