import { LineRefusals } from '@rollbook/conventions';

/** What is wrong with a file's rows. */
export class BadRows extends LineRefusals {
  constructor() {
    super((howMany) => `The file has ${howMany} bad rows:`, 'bad-rows');
  }

  /** Does one row's work, and keeps its refusal. Once the list is full, it refuses the file without reading on. */
  attempt(line: number, work: () => unknown): void {
    try {
      work();
    } catch (error) {
      this.add(error, line);
    }
  }
}
