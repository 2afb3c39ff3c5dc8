import { type Fact } from './fact';
import { type FactSchema } from './fact-schema';

export interface Voiding {
  /** The position of the fact withdrawn. */
  readonly position: number;
}

export const VOIDING: FactSchema<Voiding, never, 'position'> = {
  type: 'FactVoided',
  keyBy: ['position'],
  describe: ({ position }: Voiding) => `the voiding of event ${position}`,
  notVoidable: 'Enter the fact again instead.',
};

export const isVoiding = (event: Fact): event is Fact<Voiding> => event.type === VOIDING.type;

/** The fact that an event is about: itself, or for a voiding, the one that it withdrew. */
export function subjectOf(event: Fact): Fact {
  return isVoiding(event) && event.previous ? event.previous : event;
}

/** The position that an event corrects or voids, if any. */
export function supersededBy({ previous }: Fact): number | undefined {
  return previous && !isVoiding(previous) ? previous.logPosition : undefined;
}
