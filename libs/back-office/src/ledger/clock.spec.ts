import { systemClock } from './clock';

afterEach(() => jest.useRealTimers());

it('tells the time to the millisecond, within a second, across one and backwards', () => {
  const times = [
    '2024-12-31T23:59:59.000Z',
    '2024-12-31T23:59:59.999Z',
    '2025-01-01T00:00:00.007Z',
    '2024-12-31T23:59:58.040Z',
  ];
  const toldAt = (time) => {
    jest.useFakeTimers({ now: new Date(time) });
    return systemClock();
  };
  expect(times.map(toldAt)).toEqual(times);
});
