import { randomUUID } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { naming } from '../base/errors';

/** GitHub shows this many annotations of each level for one step, and drops the rest. */
const ANNOTATIONS_PER_LEVEL = 10;

/** A step's summary fails to upload if it is larger. */
export const SUMMARY_LIMIT = 1024 * 1024;

/** What the job's runner reads: the log, with its commands, and two files. */
export class Runner {
  private readonly counts = new Map<string, number>();

  constructor(private readonly env: NodeJS.ProcessEnv) {}

  /** Takes a line from `workflowCommand`. Returns false where its level has no room left. */
  annotate(command: string): boolean {
    const level = /^::(\w+)/.exec(command)![1]!;
    const count = this.counts.get(level) ?? 0;
    if (count === ANNOTATIONS_PER_LEVEL) return false;
    this.counts.set(level, count + 1);
    process.stdout.write(command);
    return true;
  }

  /** Nothing that `work` prints is obeyed, whether it comes from an export or from a team's own rule. */
  async withoutCommands<T>(work: () => T | Promise<T>): Promise<T> {
    const token = randomUUID();
    process.stdout.write(`::stop-commands::${token}\n`);
    try {
      return await work();
    } finally {
      process.stdout.write(`\n::${token}::\n`);
    }
  }

  log(text: string): Promise<unknown> {
    return this.withoutCommands(() => process.stdout.write(text));
  }

  summarise(markdown: string): void {
    this.append(this.env.GITHUB_STEP_SUMMARY, markdown);
  }

  setOutputs(counts: Record<string, number>): void {
    const lines = Object.entries(counts).map(([name, count]) => `${name}=${count}\n`);
    this.append(this.env.GITHUB_OUTPUT, lines.join(''));
  }

  private append(file: string | undefined, text: string): void {
    if (file) naming(file, () => appendFileSync(file, text));
  }
}
