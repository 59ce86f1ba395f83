import { isKind } from '../flow/steps';
import { isCall, type Occurrence } from '../xpath/tree';
import type { Analysis } from './analysis';
import type { Read } from './reads';
import type { AnalysedValue } from './value-sites';
import type { Variable, Write } from './variables';

/** A place where a value leaves the flow, or decides something in it. */
export interface Destination {
  site: AnalysedValue;
  kind: 'field' | 'header' | 'e-mail' | 'recipient' | 'log' | 'tracking' | 'condition' | 'other';
  /** False where the value only has a say in the result, as in a comparison, a count or a lookup's key. */
  isCarried: boolean;
}

/** Functions whose result holds nothing of their arguments. */
const MEASURES =
  /^(?:count|sum|avg|exists|empty|not|boolean|string-length|contains|starts-with|ends-with|matches|compare|index-.*|local-name|name)$/;
/** Functions whose later arguments only say which part of the first one to take. */
const CUTS = /^(?:substring.*|tokenize|translate|format-.*|subsequence)$/;

/** Whether the text of a node, whole or in part, can become the result of its expression. */
export function isCarried({ node, parent }: Occurrence): boolean {
  if (!parent) return true;
  const around = parent.node;
  switch (around.type) {
    case 'call': {
      const isAt = (index: number): boolean => around.arguments[index] === node;
      if (isCall(around, MEASURES) || (isCall(around, CUTS) && !isAt(0))) return false;
      if ((isCall(around, /^lookupValue$/) && !isAt(4)) || (isCall(around, /^replace$/) && isAt(1))) return false;
      break;
    }
    case 'if':
      if (node === around.condition) return false;
      break;
    case 'filter':
      if (node !== around.base) return false;
      break;
    case 'binary':
      if (around.operator !== '|' && around.operator !== 'union') return false;
      break;
    case 'step':
    case 'some':
    case 'every':
      return false;
  }
  return isCarried(parent);
}

function isEmailText({ owner, field }: AnalysedValue): boolean {
  if (owner?.kind !== 'map' || !/(?:raw|body|content|html|text)$/i.test(field)) return false;
  const target = owner.siblings.find((step) => isKind(step, 'invoke') && step.invoke === owner.step.map);
  return /mail|outlook|sendgrid/.test(target?.adapter ?? '');
}

function kindOfDestination(site: AnalysedValue): Destination['kind'] {
  const { owner, section, field, role, path } = site;
  if (role !== 'value') return role === 'condition' ? 'condition' : 'other';
  if (section === 'tracking') return 'tracking';
  if (owner?.kind === 'log') return 'log';
  if (owner?.kind === 'notify') {
    const { to, cc, bcc } = owner.step;
    const fillsRecipient = section === 'parameters' && [to, cc, bcc].some((text) => text?.includes(`{${path.at(-1)}}`));
    if (fillsRecipient || ['to', 'cc', 'bcc'].includes(section)) return 'recipient';
    return ['subject', 'body', 'parameters'].includes(section) ? 'e-mail' : 'other';
  }
  if (owner?.kind !== 'map') return 'other';
  return isEmailText(site) ? 'e-mail' : /(?:^|\/)\w{0,20}headers?\//i.test(field) ? 'header' : 'field';
}

/** The way into its variable at which a stitch writes a value. Empty for the whole variable. */
function partWritten(analysis: Analysis, { owner, section, path }: AnalysedValue): string[] {
  const index = path.at(-2)!;
  const target = section === 'statements' && analysis.valueAt(owner!.step, section, index, 'assign');
  const written = target ? analysis.readsOf(target).find(({ parent }) => !parent)?.target : undefined;
  return written?.isExact ? written.steps.map(({ name }) => name) : [];
}

/** Whether a read can take anything of what was written to one part of its variable. */
function overlaps(part: string[], { target }: Read): boolean {
  if (!target?.isExact) return true;
  return target.steps
    .slice(0, part.length)
    .every(({ name }, at) => name === part[at] || [name, part[at]].includes('*'));
}

function valuesWritten(analysis: Analysis, { value, step }: Write, read: Read): AnalysedValue[] {
  if (value) return overlaps(partWritten(analysis, value), read) ? [value] : [];
  const name = step?.kind === 'map' && read.target?.steps.at(-1)?.name;
  if (!name) return [];
  return analysis.valuesOf(step.step).filter(({ field, role }) => role === 'value' && `/${field}`.endsWith(`/${name}`));
}

/** The values that the flow puts where a path reads, one step back. The default of a property is one. */
export function sourcesOf(analysis: Analysis, read: Read): AnalysedValue[] {
  const variables = analysis.readBy(read);
  return variables.flatMap(({ writes }) => writes.flatMap((write) => valuesWritten(analysis, write, read)));
}

/** Where a value ends up, through any chain of variables. */
export function destinationsOf(analysis: Analysis, start: AnalysedValue): Destination[] {
  const found = new Map<AnalysedValue, Destination>();
  // What is carried all the way is followed first, so that it is never taken for less.
  for (const carriedOnly of [true, false]) {
    const reached = new Set([start]);
    const followed = new Map<Variable, Set<string>>();
    for (const site of reached) {
      const variable = analysis.receiverOf(site);
      if ((!variable || variable.kind === 'tracking') && !found.has(site)) {
        found.set(site, { site, kind: variable ? 'tracking' : kindOfDestination(site), isCarried: carriedOnly });
      }
      const part = partWritten(analysis, site);
      if (!variable || followed.get(variable)?.has(part.join('/'))) continue;
      followed.set(variable, (followed.get(variable) ?? new Set<string>()).add(part.join('/')));
      for (const { read } of variable.uses) {
        if (read && (!carriedOnly || isCarried(read)) && overlaps(part, read)) reached.add(read.site);
      }
    }
  }
  return [...found.values()];
}

/**
 * The values that fill a variable, through any chain of others.
 * Undefined where anything but the flow's own literals has a say: a message, a lookup, or what an operator sets.
 */
export function literalSourcesOf(analysis: Analysis, start: Variable): AnalysedValue[] | undefined {
  const variables = new Set([start]);
  const sources: AnalysedValue[] = [];
  for (const { kind, writes } of variables) {
    if (writes.length === 0 || kind === 'property' || kind === 'schedule parameter') return undefined;
    for (const { value } of writes) {
      if (!value || analysis.lookupsIn(value).length > 0) return undefined;
      sources.push(value);
      for (const read of analysis.readsOf(value)) {
        const variable = read.node.type === 'variable' ? analysis.variableOf(read) : undefined;
        if (!variable) return undefined;
        variables.add(variable);
      }
    }
  }
  return sources;
}
