import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { catalogue, type Principal, requireMayRead } from '@rollbook/back-office';
import { type ViewDeclaration } from '@rollbook/declarations';
import { type FastifyRequest } from 'fastify';

/**
 * Who gets past the gate to a route: anyone, any role, the roles that read everything, or those that
 * issue commands. A view or a command may ask for more. A route that says nothing is for `any-role`.
 */
export type Access = 'open' | 'any-role' | 'readers' | 'writers';

export const Allow = (access: Access): MethodDecorator => RouteConfig({ access });

/** Gives a handler the session of whoever is asking. */
export const SignedIn = createParamDecorator((_: unknown, context: ExecutionContext) => {
  const { session } = context.switchToHttp().getRequest<FastifyRequest>();
  if (!session) throw new Error('An open route asked who is signed in');
  return session;
});

export function readableView(principal: Principal, name: string): ViewDeclaration {
  const view = catalogue.view(name);
  requireMayRead(principal, view);
  return view;
}
