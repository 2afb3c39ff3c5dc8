import { column, defineView, NoKeys } from '@rollbook/declarations';
import { TokenIssued, TokenRevoked } from './tokens';

export const tokensView = defineView({
  name: 'tokens',
  summary: 'The sign-in tokens that have been issued.',
  keys: NoKeys,
  example: {},
  columns: {
    token: column.text("The token's id."),
    name: column.text('Who holds it.'),
    role: column.text('What it may do.'),
    issuedAt: column.instant('When it was issued.'),
    revokedAt: column.instant('When it was revoked.'),
    expiresAt: column.instant('When it stops working by itself.'),
  },
  rowKey: ['token'],
  rows: (facts) =>
    facts.all(TokenIssued).map(({ data: { token, name, role, expiresAt = null }, recordedAt }) => ({
      token,
      name,
      role,
      issuedAt: recordedAt,
      revokedAt: facts.find(TokenRevoked, { token })?.recordedAt ?? null,
      expiresAt,
    })),
  everyKey: () => [{}],
});
