import { type FastifyCorsOptions } from '@fastify/cors';
import { Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';

/** Nothing inline, no eval, and nothing from another origin. */
export const CONTENT_SECURITY_POLICY = {
  defaultSrc: ["'none'"],
  scriptSrc: ["'self'"],
  styleSrc: ["'self'"],
  imgSrc: ["'self'", 'data:'],
  fontSrc: ["'self'"],
  connectSrc: ["'self'"],
  baseUri: ["'none'"],
  formAction: ["'self'"],
  frameAncestors: ["'none'"],
};

const ANSWER_HEADERS = [
  'Content-Disposition',
  'Link',
  'Retry-After',
  'Rollbook-As-Of',
  'Rollbook-Head-Hash',
  'Rollbook-Known-At',
  'Rollbook-Notes',
  'Rollbook-Signature',
  'Rollbook-Total',
  'X-Request-Id',
];

function readOrigin(given: string): string {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` && !given.includes('*')) return url.origin;
  const message = `allowOrigins must be origins such as https://risk.example.com, with commas between, not ${echo(given)}.`;
  throw new Refusal('invalid-field', message, { field: 'allowOrigins' });
}

/** Lets the pages of the named origins call the API. They still need a token. */
export function corsOptions(allowOrigins: string): FastifyCorsOptions {
  return {
    origin: allowOrigins.split(',').map((origin) => readOrigin(origin.trim())),
    methods: ['GET', 'POST'],
    allowedHeaders: ['Authorization', 'Cache-Control', 'Content-Type', 'Idempotency-Key', 'Last-Event-ID'],
    exposedHeaders: ANSWER_HEADERS,
    maxAge: 600,
    strictPreflight: false,
  };
}
