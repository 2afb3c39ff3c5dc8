import { capitalised } from '@rollbook/conventions';
import { PUBLICATION_TYPES, PublicationCheck } from '..';

/** Every fault that verification would find in the publications, restatements and recorded rebalances. */
export function checkPublications(facts) {
  const check = new PublicationCheck();
  const events = PUBLICATION_TYPES.flatMap((type) => facts.events(type)).sort((a, b) => a.logPosition - b.logPosition);
  const faults = events.flatMap((event) => {
    const fault = check.faultOf(facts, event);
    return fault ? { position: event.logPosition, fault: `${capitalised(facts.describe(event))} ${fault}` } : [];
  });
  check.finish();
  return faults;
}
