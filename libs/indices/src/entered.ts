import { type Fact, firstPosition } from '@rollbook/declarations';

/** Where a fact stands in the log, and where it was first entered, which its corrections keep. */
export interface Entered {
  readonly logPosition: number;
  readonly firstPosition: number;
}

export const entered = (fact: Fact): Entered => ({ logPosition: fact.logPosition, firstPosition: firstPosition(fact) });

/** For a fact that is being decided. */
export const NOT_YET_ENTERED: Entered = { logPosition: Infinity, firstPosition: Infinity };
