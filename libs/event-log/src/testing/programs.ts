import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

/** Runs a TypeScript file of this folder in another process, in which no file can grow past `maxFileBlocks` of 512 bytes. */
export function startProgram(file: string, args: readonly string[] = [], maxFileBlocks?: number) {
  const node = [process.execPath, '--require', join(__dirname, 'run-typescript.js'), join(__dirname, file), ...args];
  const limit = maxFileBlocks === undefined ? [] : ['sh', '-c', `ulimit -f ${maxFileBlocks} && exec "$@"`, 'sh'];
  const [command, ...rest] = [...limit, ...node];
  const child = spawn(command!, rest, { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const exited = once(child, 'exit');
  return {
    send: (line: string) => child.stdin.write(`${line}\n`),
    async nextLine(): Promise<string> {
      const { done, value } = await lines.next();
      if (done) throw new Error(`${file} ended early`);
      return value;
    },
    /** Closes its input, and waits for it to end by itself. */
    async finish(): Promise<void> {
      child.stdin.end();
      const [code] = await exited;
      if (code !== 0) throw new Error(`${file} ended with status ${code}`);
    },
    async kill(): Promise<void> {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
