import { groupBy, valueAt } from '../../base/data';
import { CHILD_KEYS } from '../../flow/kinds';
import type { Flow } from '../../flow/model';
import { ownContent } from '../../flow/steps';
import type { Change, ChangeType, Detail, ExportDiff, IntegrationDiff, StepLists } from '../changes';

/** The smallest thing that one side did. Two diffs from one base give the same keys for the same thing. */
export interface Edit {
  /** The integration, or '' for the shared parts. */
  owner: string;
  /** The step or part, and then the way into it. Empty for a whole integration. */
  trail: string[];
  /** Equal for edits that leave the same result. It comes from the flow and may hold a digest, so it is never shown. */
  outcome: string;
  behaviour: boolean;
  /** About how much work it is to make again. */
  effort: number;
  integration?: IntegrationDiff;
  change?: Change;
  /** From the outermost to the one that was edited. */
  details: Detail[];
}

const text = (...values: unknown[]): string => JSON.stringify(values);

/** What a detail says, without the indexes that differ from one side to the other. */
const saying = ({ type, label, after, note, details }: Detail): unknown => [
  type,
  label,
  after,
  note,
  details?.map(saying),
];

type Leaf = Pick<Edit, 'trail' | 'details'>;

function leavesOf(parent: Change | Detail, above: Leaf): Leaf[] {
  return (parent.details ?? []).flatMap((detail) => {
    // What stands behind a digest, and what is new, has no path of its own in the base.
    const hasOwnPath = detail.oldPath && text(detail.oldPath) !== text(parent.oldPath);
    const key = hasOwnPath ? text(detail.oldPath) : text(detail.key, detail.label);
    const leaf = { trail: [...above.trail, key], details: [...above.details, detail] };
    if (detail.type === 'moved') return { ...leaf, trail: [...leaf.trail, 'place'] };
    if (detail.type !== 'changed' || !detail.details?.length) return leaf;
    const hasOwnValue = detail.before !== undefined || detail.after !== undefined;
    return [...(hasOwnValue ? [{ ...leaf, trail: [...leaf.trail, 'value'] }] : []), ...leavesOf(detail, leaf)];
  });
}

/** Where each changed step stands in its list, counted in steps that were not added. */
function anchorsIn(lists: StepLists | undefined, anchors = new Map<Change, number>()): Map<Change, number> {
  for (const key of CHILD_KEYS) {
    let position = 0;
    for (const merged of lists?.[key] ?? []) {
      for (const change of merged.changes) if (!anchors.has(change)) anchors.set(change, position);
      if (!merged.changes.some(({ type }) => type === 'added')) position++;
      anchorsIn(merged, anchors);
    }
  }
  return anchors;
}

/** @param root What the change's paths start at in the new flow. */
function editsOfChange(change: Change, root: unknown, anchor?: number): Omit<Edit, 'owner'>[] {
  const { type, kind, label, place, path, oldPath, behaviour } = change;
  const unit = oldPath ? text(oldPath, kind === 'variable') : text(label, place?.inside);
  const edit = (trail: string[], outcome: string): Omit<Edit, 'owner'>[] => [
    { trail: [unit, ...trail], outcome, behaviour, effort: 1, change, details: [] },
  ];
  if (type === 'removed') return edit([], type);
  if (type === 'renamed') return edit(['name'], text(change.name));
  if (type === 'added') {
    const content = path && valueAt(root, path);
    return edit([], text(anchor, place ? ownContent(content ?? {}) : content, change.details.map(saying)));
  }
  if (type !== 'changed') return edit(['place'], text(place?.inside, anchor, change.steps));
  return leavesOf(change, { trail: [unit], details: [] }).map((leaf) => {
    const detail = leaf.details.at(-1)!;
    const value = detail.type !== 'moved' && detail.path && valueAt(root, detail.path);
    return { ...leaf, outcome: text(value, saying(detail)), behaviour: detail.behaviour, effort: 1, change };
  });
}

function editsOfIntegration(integration: IntegrationDiff, base: Flow | undefined, flow: Flow): Edit[] {
  const { code, oldVersion, newVersion, verdict, againstEarlier, changes } = integration;
  const current = flow.integrations.find((each) => each.integration === code && each.version === newVersion);
  const isNew = verdict === 'added' || againstEarlier;
  // The only integration of the base is the same one, whatever its code has become.
  const owner = isNew ? text(code, newVersion) : base?.integrations.length === 1 ? 'only' : text(code, oldVersion);
  const whole = { owner, trail: [], behaviour: true, effort: 1, integration, details: [] };
  if (verdict === 'removed') return [{ ...whole, outcome: verdict }];
  if (verdict === 'added') return [{ ...whole, outcome: text(current), effort: changes.length }];
  const anchors = anchorsIn(integration.merged);
  const edits = changes.flatMap((change) => editsOfChange(change, current, anchors.get(change)));
  return [
    ...(againstEarlier ? [{ ...whole, trail: ['new version'], outcome: text(oldVersion) }] : []),
    ...edits.map((edit) => ({ ...edit, owner, integration })),
  ];
}

/** A diff from `base` to `flow`, taken apart. */
export function editsOf({ integrations, shared }: ExportDiff, base: Flow | undefined, flow: Flow): Edit[] {
  return [
    ...integrations.flatMap((integration) => editsOfIntegration(integration, base, flow)),
    ...shared.flatMap((change) => editsOfChange(change, flow).map((edit) => ({ ...edit, owner: '' }))),
  ];
}

export const keyOf = ({ owner, trail }: Edit, length = trail.length): string => text(owner, trail.slice(0, length));

export function typeOf({ details, change, integration }: Edit): ChangeType {
  return details.at(-1)?.type ?? change?.type ?? (integration!.verdict === 'removed' ? 'removed' : 'added');
}

/** The edits that the other side has not made too. Each of that side's stands for one only. */
export function notMadeBy(edits: Edit[], others: Edit[]): Edit[] {
  const made = groupBy(others, (edit) => keyOf(edit) + edit.outcome);
  return edits.filter((edit) => !made.get(keyOf(edit) + edit.outcome)?.pop());
}

/** The part of a diff that these edits of it stand for. */
export function narrowed({ integrations, shared }: ExportDiff, edits: Edit[]): ExportDiff {
  const wanted = new Set<unknown>(
    edits.flatMap(({ integration, change, details }) => [integration, change, ...details]),
  );
  const narrow = <T extends Change | Detail>(found: T[]): T[] =>
    found
      .filter((each) => wanted.has(each))
      .map((each) => ({ ...each, details: each.type === 'changed' ? narrow(each.details ?? []) : each.details }));
  return {
    integrations: integrations
      .filter((integration) => wanted.has(integration))
      .map((integration) => {
        const isWhole = integration.verdict === 'added' || integration.verdict === 'removed';
        const changes = isWhole ? integration.changes : narrow(integration.changes);
        const left = changes.some(({ behaviour }) => behaviour)
          ? 'changed'
          : changes.length > 0
            ? 'cosmetic'
            : 'identical';
        const verdict = isWhole ? integration.verdict : left;
        return { ...integration, verdict, changes, concerns: [], affectedBy: [], merged: undefined };
      }),
    shared: narrow(shared),
  };
}
