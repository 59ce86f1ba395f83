import { isMap, valueAt, type Path } from '../base/data';
import { fieldAt } from '../flow/field-names';
import { CHILD_KEYS } from '../flow/kinds';
import type { Flow, Integration, Step } from '../flow/model';
import { PART_SECTIONS } from '../flow/shared-parts';
import { allSteps, kindOf, labelOf, nameOf, type StepSite } from '../flow/steps';
import type { Report } from './rule';

/** Gives the path of whatever a report is `at`. */
export function pathFinder(flow: Flow): (at: Report['at']) => Path {
  const paths = new Map<object, Path>(allSteps(flow).map((site) => [site.step, site.path]));
  flow.integrations.forEach((integration, position) => paths.set(integration, ['integrations', position]));
  return (at) => {
    if (at === undefined || Array.isArray(at)) return at ?? [];
    const path = paths.get(at) ?? (at as StepSite).path;
    if (!Array.isArray(path)) throw new Error('"at" is not a path, site, step or integration of this export');
    return path;
  };
}

/** A path, in the designer's words. */
export interface Location {
  integration?: Integration;
  step: string;
  field: string;
  /** As little of `step` as tells the place apart, so that an edit to the steps around it changes nothing. */
  anchor: string;
}

const PART_NAMES = new Map<string, string>(Object.entries(PART_SECTIONS).map(([kind, section]) => [section, kind]));
const STEP_LISTS = new Set<unknown>([...CHILD_KEYS, 'unused']);

export function locate(flow: Flow, path: Path): Location {
  const [section, name] = path;
  const part = valueAt(flow, path.slice(0, 2));
  if (section !== 'integrations' || !isMap(part)) {
    const step = [PART_NAMES.get(String(section)) ?? section, name].join(' ').trim();
    // The key of a library or an agent's tool ends in a version.
    const anchor = step.replace(/[ _]\d\d\.\d\d\.\d{4}/g, '');
    return { step, anchor, field: isMap(part) ? fieldAt({}, path.slice(2)) : '' };
  }

  const integration = part as unknown as Integration;
  const steps: Step[] = [];
  let offset = 2;
  for (; STEP_LISTS.has(path[offset]); offset += 2) {
    const step = valueAt(steps.at(-1) ?? integration, path.slice(offset, offset + 2));
    if (!isMap(step) || offset + 1 >= path.length) break;
    steps.push(step);
  }
  const root = steps.length === 0 ? undefined : { unused: 'unused', 'on-fault': 'global fault handler' }[path[2]!];
  const labels = steps.map(labelOf);
  const lastNamed = steps.findLastIndex((step) => nameOf(step) !== undefined && kindOf(step) !== 'catch');
  return {
    integration,
    step: (root ? [root, ...labels] : labels).join(' > '),
    anchor: (lastNamed < 0 ? labels.slice(-1) : labels.slice(lastNamed)).join(' > '),
    field: fieldAt(steps.at(-1) ?? integration, path.slice(offset)),
  };
}
