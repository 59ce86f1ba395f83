import type { ReferenceKind } from '../../analysis/references';
import type { Answer, PossibleUse } from '../../estate/uses';
import { quoted } from '../diagram/mermaid';
import { gapsOf } from './wording';

const SHAPES: Partial<Record<ReferenceKind, [string, string]>> = {
  integration: ['[', ']'],
  connection: ['([', '])'],
  lookup: ['[(', ')]'],
  event: ['{{', '}}'],
};

/** A flowchart with an arrow from each integration to what it uses. The versions of one integration are one box. */
export function usesAsMermaid({ report, groups }: Answer): string {
  const boxes = new Map<string, { id: string; line: string }>();
  const box = (kind: ReferenceKind, name: string, project: string | undefined, isAbsent = false): string => {
    const key = JSON.stringify([kind, name, project]);
    const [open, close] = SHAPES[kind] ?? ['[[', ']]'];
    const id = `n${boxes.size + 1}`;
    const label = quoted(kind === 'integration' ? name : `${kind} ${name}`);
    if (!boxes.has(key)) boxes.set(key, { id, line: `${id}${open}${label}${close}${isAbsent ? ':::absent' : ''}` });
    return boxes.get(key)!.id;
  };
  const userBox = ({ integration, project }: PossibleUse): string => box('integration', integration, project);
  const arrow = (use: PossibleUse, target: string): string =>
    use.role === 'subscribe' ? `${target} --> ${userBox(use)}` : `${userBox(use)} --> ${target}`;

  const ids = groups.map(({ thing: { kind, name, project, providers, builtIn } }) =>
    box(kind, name, project, providers.length === 0 && !builtIn),
  );
  const edges = [
    ...groups.flatMap(({ uses }, index) => uses.map((use) => arrow(use, ids[index]!))),
    ...(report.dependencies ?? []).map((use) =>
      use.name === undefined
        ? `${userBox(use)} -.-> ${box(use.kind, 'chosen at run time', undefined)}`
        : arrow(use, box(use.kind, use.name, use.usedProject)),
    ),
    ...report.mayUse.map((use) => {
      const named =
        report.name === undefined
          ? -1
          : groups.findIndex(({ thing }) => thing.kind === use.kind && thing.project === use.project);
      return `${userBox(use)} -. may use .-> ${ids[named] ?? box(use.kind, 'chosen at run time', undefined)}`;
    }),
  ];
  for (const { kind, name, project } of report.unused ?? []) box(kind, name, project);
  const notes = gapsOf(report).map((gap, index) => `gap${index}>${quoted(`May be incomplete: ${gap}`)}]`);
  const lines = [...[...boxes.values()].map(({ line }) => line), ...new Set(edges), ...notes];
  return `${['flowchart LR', ...lines, 'classDef absent stroke-dasharray:4 3'].join('\n  ')}\n`;
}
