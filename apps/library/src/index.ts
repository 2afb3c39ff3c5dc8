export * from '@rollbook/client';
export { Refusal } from '@rollbook/conventions';
export * from '@rollbook/pricing';
