import { LoadedEvents } from './loaded-events';

it('gives the same object for an event at every stage of letting it go', () => {
  const loaded = new LoadedEvents();
  const events = Array.from({ length: 300 }, (_, index) => ({ logPosition: index + 1 }));
  for (const [index, event] of events.entries()) {
    if (index % 100 === 0 || index === 101) loaded.release();
    loaded.hold(event);
    expect(events.slice(0, index + 1).filter((each) => loaded.get(each.logPosition) !== each)).toEqual([]);
  }
  expect(loaded.get(301)).toBeUndefined();
});
