import { EventStoreDbDouble } from './eventstoredb-double';

// Prints the address of a double, and serves until standard input closes.
void EventStoreDbDouble.start().then((double) => {
  console.log(double.address());
  process.stdin.on('end', () => double.stop()).resume();
});
