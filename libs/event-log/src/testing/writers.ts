import { startProgram } from './programs';

/** Gives a way to start writer.ts, whose processes are killed after each test if they are still there. */
export function useWriters() {
  const programs: ReturnType<typeof startProgram>[] = [];
  afterEach(() => Promise.all(programs.splice(0).map((program) => program.kill())));
  return async (address: string, { userId, maxFileBlocks }: { userId?: number; maxFileBlocks?: number } = {}) => {
    const program = startProgram('writer.ts', userId ? [address, String(userId)] : [address], maxFileBlocks);
    programs.push(program);
    await program.nextLine();
    /** Gives the answer to the last order. Those before it must succeed. */
    const order = async (...orders: string[]) => {
      let answer: { done?: unknown; failed?: string; message?: string } = {};
      for (const line of orders) {
        if (answer.failed) throw new Error(answer.message);
        program.send(line);
        answer = JSON.parse(await program.nextLine());
      }
      return answer;
    };
    return { order, finish: program.finish, kill: program.kill };
  };
}
