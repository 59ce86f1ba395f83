import { childText, descendants, select, type XmlElement } from '../../archive/xml/element';
import { compact, groupBy, sortedBy } from '../../base/data';
import type { Step } from '../../flow/model';
import { readReply, readRoute } from './branches';
import { Declaration } from './declaration';
import { readEndpoint } from '../endpoints/endpoint';
import { displayName, typeOf } from '../integration/project-elements';
import type { Project } from '../integration/project';
import { readAlone } from './unused';

/** Far above any real wired flow, and low enough for the call stack. */
const MAX_NESTING = 100;

/** The steps of the old style, in which wires from an output to an input give the order. */
export function readWired(project: Project): Step[] {
  const wires = groupBy(select(project.flow, 'wire'), (wire) => project.resolve(childText(wire, 'source')).part);
  const outputsOf = (declaration: XmlElement): XmlElement[] =>
    descendants(declaration).filter(({ name }) => name === 'output');

  const follow = (start: XmlElement[], depth: number): Step[] => {
    const steps: Step[] = [];
    for (let ports = start; ports.length > 0 && depth < MAX_NESTING;) {
      const targets = ports.flatMap((port) => wires.get(port) ?? []).map((wire) => childText(wire, 'target'));
      if (targets.length > 1) {
        const branches = targets.map((target) => compact({ branch: null, steps: from(target, depth + 1) }));
        return [...steps, { parallel: null, branches: sortedBy(branches, (branch) => JSON.stringify(branch)) }];
      }
      ports = targets.length === 1 ? arrive(targets[0], steps, depth) : [];
    }
    return steps;
  };
  const from = (target: string | undefined, depth: number): Step[] => {
    const steps: Step[] = [];
    const ports = arrive(target, steps, depth);
    return [...steps, ...follow(ports, depth)];
  };

  /** Adds the step at the end of a wire, and gives the outputs through which the flow goes on. */
  const arrive = (target: string | undefined, steps: Step[], depth: number): XmlElement[] => {
    const { declaration, part } = project.resolve(target);
    if (!declaration) {
      project.notices.push({ kind: 'missing', text: 'A wire leads to something that project.xml does not declare' });
    } else if (childText(declaration, 'role') === 'source') steps.push(readReply(declaration, part));
    else if (project.placed.has(declaration)) {
      steps.push({
        note: null,
        description: `Goes on at ${displayName(declaration) ?? typeOf(declaration)}, shown above.`,
      });
    } else if (typeOf(declaration) === 'contentBasedRouter') {
      const router = new Declaration(project, declaration);
      const branches = outputsOf(declaration).map((port) =>
        Object.assign(readRoute(router, port), compact({ steps: follow([port], depth + 1) })),
      );
      steps.push(Object.assign(router.finish('switch', displayName(declaration)), { branches }));
    } else {
      const step = readAlone(project, declaration, 'unknown');
      const faults = outputsOf(declaration).filter((port) => childText(port, 'role') === 'fault');
      const handlers = faults
        .filter((port) => wires.has(port))
        .map((port) => ({ catch: childText(port, 'subRole') ?? 'all', steps: follow([port], depth + 1) }));
      steps.push(handlers.length > 0 ? { scope: null, steps: [step], 'on-fault': handlers } : step);
      return outputsOf(declaration).filter((port) => !faults.includes(port));
    }
    return [];
  };

  const sources = [...project.declarations.values()].filter(
    (declaration) => childText(declaration, 'role') === 'source',
  );
  return sortedBy(sources, (source) => displayName(source) ?? '').flatMap((source) => [
    readEndpoint(new Declaration(project, source), 'trigger'),
    ...follow(outputsOf(source), 0),
  ]);
}
