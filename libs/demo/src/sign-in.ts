import { type BackOffice, commandsNeedingApproval, newToken, type Principal, TokenIssued } from '@rollbook/back-office';
import { utcDateOf } from '@rollbook/conventions';
import { ALL_OPEN, SOUND_NAME } from './story';

const PEOPLE: readonly Principal[] = [
  { name: 'operator-1', role: 'operator' },
  { name: 'operator-2', role: 'operator' },
  { name: 'auditor-1', role: 'auditor' },
];

const NEED_FOUR_EYES = ['RollSeries', 'DeclareCreditEvent', 'SetAuctionRecovery', 'RestateLevels'];

/** Turns four eyes on, with one proposal waiting, and gives each person a new token in place of any older one. */
export async function admitDemoPeople(backOffice: BackOffice): Promise<(Principal & { secret: string })[]> {
  const submit = (name: string, inputs: readonly unknown[]) =>
    backOffice.apiFor({ name, role: 'admin' }).submit({ commands: inputs.map((input) => ({ input })) });
  const facts = await backOffice.facts();
  const older = facts.all(TokenIssued).filter(({ actor }) => actor === 'demo');
  const tokens = PEOPLE.map((person) => ({ person, ...newToken(person) }));
  const { proposal } = await submit('demo', [
    ...older.map(({ data }) => ({ type: 'RevokeToken', id: data.token })),
    ...tokens.map(({ command }) => command),
  ]);
  // From the second run on, four eyes guard new tokens too.
  if (proposal !== null) await submit('demo-approver', [{ type: 'ApproveProposal', proposal }]);

  if (older.length === 0 && commandsNeedingApproval(facts).length === 0) {
    await submit('demo', [{ type: 'SetApprovalPolicy', commands: NEED_FOUR_EYES, reason: 'The demo shows four eyes' }]);
    const determinationDate = ALL_OPEN.before(utcDateOf(backOffice.now()));
    await submit('operator-2', [
      { type: 'DeclareCreditEvent', entity: SOUND_NAME, kind: 'failure-to-pay', determinationDate },
    ]);
  }
  return tokens.map(({ person, secret }) => ({ ...person, secret }));
}
