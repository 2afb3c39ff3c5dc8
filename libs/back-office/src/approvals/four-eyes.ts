import { type Instant } from '@rollbook/conventions';
import { type Facts, voidFact } from '@rollbook/declarations';
import { issueToken } from '../access/issue-token';
import { mayIssue, personKey, type Principal } from '../access/roles';
import { hasExpired, TokenIssued, TokenRevoked } from '../access/tokens';
import { FACTS_AMENDED, FACTS_OF_COMMAND, FACTS_THAT_FOLLOW } from './guarded-facts';
import { ApprovalPolicySet, SET_POLICY } from './policy';

const ACCOUNTED_FOR = new Set([...Object.values(FACTS_OF_COMMAND).flat(), ...FACTS_THAT_FOLLOW]);

const namedByPolicy = (facts: Facts): readonly string[] => facts.find(ApprovalPolicySet, {})?.data.commands ?? [];

/** Under any policy, changing it and voiding need a second person too, as either could undo what one approved. */
const ALWAYS = [SET_POLICY, voidFact.type];

function factsGuardedBy(commands: readonly string[]): Set<string> {
  const guarded = new Set(commands.flatMap((command) => FACTS_OF_COMMAND[command] ?? []));
  for (const [type, amended] of Object.entries(FACTS_AMENDED)) {
    if (amended.some((each) => guarded.has(each))) guarded.add(type);
  }
  return guarded;
}

/**
 * The commands that need a second person: those that the policy names, those that every policy guards, and those that
 * record a guarded fact.
 */
export function commandsNeedingApproval(facts: Facts): readonly string[] {
  const named = namedByPolicy(facts);
  if (named.length === 0) return named;
  const guarded = factsGuardedBy(named);
  const alike = Object.entries(FACTS_OF_COMMAND).filter(([, types]) => types.some((type) => guarded.has(type)));
  return [...new Set([...named, ...ALWAYS, issueToken.type, ...alike.map(([command]) => command)])];
}

/**
 * Whether anyone else could approve. A token that this person revoked alone under a policy still
 * counts, or they could get rid of every colleague and then invent one.
 */
function hasColleague(facts: Facts, principal: Principal, now: Instant): boolean {
  const person = personKey(principal.name);
  return (
    principal.providerAdmitsOthers === true ||
    facts.all(TokenIssued).some(({ data: token }) => {
      if (!mayIssue(token) || personKey(token.name) === person || hasExpired(token, now)) return false;
      const revoked = facts.find(TokenRevoked, token);
      if (!revoked) return true;
      const wasAlone = revoked.approver === null && personKey(revoked.actor) === person;
      return wasAlone && namedByPolicy(facts.at(revoked.logPosition)).length > 0;
    })
  );
}

/** The types of the commands that gave events, and of the facts that those record or void. */
interface Recorded {
  readonly commandTypes: ReadonlySet<string>;
  readonly factTypes: ReadonlySet<string>;
}

export function needsSecondPerson(
  before: Facts,
  { commandTypes, factTypes }: Recorded,
  principal: Principal,
  now: Instant,
): boolean {
  const named = namedByPolicy(before);
  if (named.length === 0) return false;
  const guarded = factsGuardedBy(named);
  return (
    [...named, ...ALWAYS].some((command) => commandTypes.has(command)) ||
    [...factTypes].some((type) => guarded.has(type) || !ACCOUNTED_FOR.has(type)) ||
    (factTypes.has(TokenIssued.type) && hasColleague(before, principal, now))
  );
}
