import type { NoticeKind } from '../flow/export-model';
import type { RuleContext } from './rule';

/** Reports what the reader noticed, where it noticed it. */
export function reportNotices({ model, report }: RuleContext<unknown>, kind: NoticeKind, atMost?: 'warn'): void {
  for (const notice of model.notices()) {
    if (notice.kind !== kind) continue;
    const { text, step, integration } = notice;
    // Counts and versions change from one export to the next while the fault stays, so the fingerprint leaves them out.
    const evidence = text.replace(/\d+/g, '#');
    report({
      at: step ?? integration,
      message: `${text.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase())}.`,
      evidence,
      atMost,
    });
  }
}
