import { folderOf, inFolder } from '../../archive/entries';
import { childText, select, type XmlElement } from '../../archive/xml/element';
import { groupBy, sortedBy } from '../../base/data';
import type { Step } from '../../flow/model';
import { labelOf } from '../../flow/steps';
import { ACTION_READERS } from './actions';
import { readAssign } from './assign';
import { readCatch, readRoute } from './branches';
import { Declaration } from './declaration';
import { readEndpoint } from '../endpoints/endpoint';
import { digestFiles } from '../file-digest';
import { displayName, typeOf } from '../integration/project-elements';
import type { Project } from '../integration/project';

/** A declaration as a step, judged by its own type because no orchestration element names it. */
export function readAlone(project: Project, element: XmlElement, fallback: 'unknown' | 'declaration'): Step {
  const [type, name] = [typeOf(element), displayName(element)];
  if (type === 'assignment') return readAssign(project, name, undefined, [element]);
  const declaration = new Declaration(project, element);
  if (type === 'application')
    return readEndpoint(declaration, childText(element, 'role') === 'source' ? 'trigger' : 'invoke');
  if (type === 'catch') return readCatch(declaration);
  if (type === 'catchAll') return declaration.finish('catch', 'all');
  if (type === 'contentBasedRouter') {
    const branches = select(element, 'output').map((port) => readRoute(declaration, port));
    return Object.assign(declaration.finish('switch', name), { branches });
  }
  return ACTION_READERS.get(type)?.(declaration, name) ?? declaration.finish(fallback, type, { name });
}

/** Declarations that no step uses, then folders that nothing declares. Call it last. */
export function readUnused(project: Project): Step[] {
  const { source } = project.reading;
  const declarations = [...project.declarations.values()]
    .filter((element) => !project.placed.has(element))
    .map((element) => readAlone(project, element, 'declaration'))
    // The designer keeps an empty handler declaration after its scope is gone.
    .filter((step) => JSON.stringify(step) !== '{"catch":"all"}');

  const resources = inFolder(project.folder, 'resources');
  const strays = source
    .unclaimed(resources)
    .filter((file) => /\/resourcegroup_\d+$/.test(folderOf(file)) && !project.groups.has(folderOf(file)));
  const folders = [...groupBy(strays, folderOf)].map(([folder, files]): Step => {
    const owner = project.declarations.get(folder.slice(resources.length + 1).split('/')[0]!);
    const step = owner && project.placed.get(owner);
    return { folder: step ? `of ${labelOf(step)}` : null, files: digestFiles(source, files) };
  });
  return [declarations, folders].flatMap((steps) => sortedBy(steps, (step) => JSON.stringify(step)));
}
