import { Refusal } from '@rollbook/conventions';
import { defineCommand, Field, text } from '@rollbook/declarations';
import { sha256 } from '@rollbook/event-log';
import { tokenIdOf, TokenIssued, TokenRevoked } from './tokens';

class RevokeToken {
  @Field(text(), 'The id of the token, as the tokens view lists it.')
  id!: string;
}

export const revokeToken = defineCommand({
  type: 'RevokeToken',
  summary: 'Stop a sign-in token from working.',
  fields: RevokeToken,
  example: { id: tokenIdOf(sha256('an example')) },
  adminOnly: true,
  decide(facts, { id: token }) {
    if (facts.find(TokenIssued, { token })) return [TokenRevoked.of({ token })];
    // The value is not repeated, as it may be the secret itself.
    throw new Refusal('unknown-token', 'id is not the id of a token. The tokens view lists them.', {
      field: 'id',
    });
  },
});
