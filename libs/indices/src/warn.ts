import { type DecisionContext } from '@rollbook/declarations';

/** Adds a warning to the answer of a command that is accepted. */
export type Warn = DecisionContext['warn'];
