import { catalogue } from '../catalogue';
import { FACTS_AMENDED, FACTS_OF_COMMAND, FACTS_THAT_FOLLOW } from './guarded-facts';

const sorted = (names) => [...new Set(names)].sort();
const factTypes = sorted(['FactVoided', ...catalogue.modules.flatMap(({ facts }) => facts.map(({ type }) => type))]);

describe('the tables of guarded-facts.ts', () => {
  it('have a line for every command', () => {
    expect(sorted([...Object.keys(FACTS_OF_COMMAND), 'ApproveProposal', 'RejectProposal'])).toEqual(
      sorted(catalogue.commands.keys()),
    );
  });

  it('account for every type of fact', () => {
    expect(sorted([...Object.values(FACTS_OF_COMMAND).flat(), ...FACTS_THAT_FOLLOW])).toEqual(factTypes);
    expect(factTypes).toEqual(expect.arrayContaining(Object.entries(FACTS_AMENDED).flat(2)));
  });
});
