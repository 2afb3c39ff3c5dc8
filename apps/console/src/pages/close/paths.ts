import { type Cell, type Row } from '@rollbook/client';
import { address } from '../../address/address';

export const CLOSE_PATH = '/close';

export const closePath = (day?: Cell): string => address(CLOSE_PATH, { day });

const KINDS_CLOSED = new Set<Cell | undefined>(['missing-input', 'missing-mark', 'stale-mark', 'publication']);

/** Whether an item of the agenda is dealt with by closing the day. */
export const isClosingWork = ({ kind }: Row): boolean => KINDS_CLOSED.has(kind);
