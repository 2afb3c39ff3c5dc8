import { randomHex } from '../format/hex';

export const newCommandId = (): string => `console-${randomHex(16)}`;
