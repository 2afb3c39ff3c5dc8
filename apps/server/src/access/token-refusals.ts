import { HttpRefusal } from '../http/problems';

export function noToken(): HttpRefusal {
  const message = 'Send a token in the header "Authorization: Bearer TOKEN". "rollbook token create" makes one.';
  return new HttpRefusal(401, 'no-token', message, { 'www-authenticate': 'Bearer' });
}

export function invalidToken(message = 'The token is unknown, or has been revoked. Ask an admin for another.') {
  return new HttpRefusal(401, 'invalid-token', message, { 'www-authenticate': 'Bearer error="invalid_token"' });
}
