import type { XmlElement } from '../../archive/xml/element';
import { compact, record, sortedRecord, type Data } from '../../base/data';
import type { Assignment, Step, StepContent } from '../../flow/model';
import { Declaration } from './declaration';
import type { Project } from '../integration/project';

/** An Assign action. Each of its variables is a processor of its own, and they become one step. */
export function readAssign(
  project: Project,
  name: string | undefined,
  description: string | undefined,
  processors: XmlElement[],
): Step {
  const declarations = processors.map((processor) => new Declaration(project, processor));
  const set: Assignment[] = [];
  const parts = declarations.map((declaration) => {
    const assignment = declaration.expression();
    if (assignment) {
      const { variable = '', value, type, description: about } = assignment;
      set.push(
        compact({
          [`$${variable}`]: value,
          type: type === 'string' ? undefined : type,
          description: about,
        }) as Assignment,
      );
    }
    return declaration.finish('assign', name);
  });

  const merged = <Key extends keyof StepContent>(key: Key): StepContent[Key] =>
    sortedRecord(
      parts.flatMap((part) => Object.entries((part[key] ?? {}) as Record<string, Data>)),
    ) as StepContent[Key];
  const step = compact<Step>({
    assign: name ?? null,
    name: parts.flatMap((part) => part.name ?? []).join(', ') || undefined,
    description: description ?? parts.find((part) => part.description)?.description,
    set,
    ...record(
      (['inputs', 'jq', 'texts', 'settings', 'reads', 'namespaces', 'other', 'files'] as const).map((key) => [
        key,
        merged(key),
      ]),
    ),
    schema: parts.flatMap((part) => part.schema ?? []).join(' ') || undefined,
  });
  for (const declaration of declarations) declaration.belongsTo(step);
  return step;
}
