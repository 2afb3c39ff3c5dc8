import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { requestOf } from '../http/request';

/** Who may use a route. One that says nothing is for `any-role`. */
export type Access =
  | 'open'
  | 'any-role'
  /** The roles that may read metrics. */
  | 'monitors'
  /** The roles that may read published levels. */
  | 'consumers'
  /** The roles that may read everything. */
  | 'readers'
  /** The roles that may issue commands. */
  | 'writers'
  /** Whoever may use the view or command in the path. */
  | 'as-the-view'
  | 'as-the-command';

export const Allow = Reflector.createDecorator<Access>();

export function accessOf(reflector: Reflector, context: ExecutionContext): Access {
  return reflector.get<Access | undefined>(Allow.KEY, context.getHandler()) ?? 'any-role';
}

/** Gives a handler the session of whoever is asking. */
export const SignedIn = createParamDecorator((_: unknown, context: ExecutionContext) => {
  const { session } = requestOf(context);
  if (!session) throw new Error('An open route asked who is signed in');
  return session;
});
