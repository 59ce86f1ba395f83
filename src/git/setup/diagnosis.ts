import { UserError } from '../../base/errors';

/** A note is worth knowing, but breaks nothing. */
export type Diagnosis = { status: 'ok'; text: string } | { status: 'note' | 'problem'; text: string; fix: string };

export const ok = (text: string): Diagnosis => ({ status: 'ok', text });
export const note = (text: string, fix: string): Diagnosis => ({ status: 'note', text, fix });
export const problem = (text: string, fix: string): Diagnosis => ({ status: 'problem', text, fix });

/** Why some work is refused, if it is. */
export function refusal(work: () => unknown): UserError | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}
