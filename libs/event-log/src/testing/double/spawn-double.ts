import { startProgram } from '../programs';

/** Starts a double in a process of its own, which ends with this one at the latest. Add `&stream=name` for more ledgers. */
export async function spawnDouble(): Promise<{ address: string; stop: () => Promise<void> }> {
  const program = startProgram('double/serve.ts');
  return { address: await program.nextLine(), stop: program.finish };
}
