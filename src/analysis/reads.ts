import { valueAt } from '../base/data';
import { isKind, kindOf, nameOf, type StepSite } from '../flow/steps';
import { unboundVariables } from '../xpath/query';
import {
  isCall,
  partsOf,
  withoutPrefix,
  type Expression,
  type Occurrence,
  type StepNode,
  type VariableNode,
} from '../xpath/tree';
import type { Analysis } from './analysis';
import type { AnalysedValue, MapScope, MapVariable } from './value-sites';

interface PathStep {
  /** An element, `@attribute`, or `*`. */
  name: string;
  /** What picks some of the elements of that name: the current item of a loop, or a predicate. */
  narrowedBy?: 'loop' | 'predicate';
  /** Absent where the step comes from a loop or a variable, and is not written in this value. */
  node?: StepNode;
}

/** A place in a variable. */
export interface Target {
  /** Without its `$`. A step's message goes by the step's name, also where the path says `/` or names a loop's item. */
  variable: string;
  steps: PathStep[];
  /** False where the path goes on in a way that `steps` cannot tell, as after `//`. */
  isExact: boolean;
}

/** A variable or a path in an expression. */
export interface Read extends Occurrence {
  site: AnalysedValue;
  /** The variable that the path is written with. */
  head?: VariableNode;
  /** What defines the head, where the flow does not: an XSLT variable, or a `for`, `some` or `every`. */
  local?: MapVariable | 'bound';
  /** Absent where that cannot be told, as inside a template that is called by name. */
  target?: Target;
}

export interface Loop {
  /** The expression that selects its items. */
  over: AnalysedValue;
  list?: Target;
}

type Origin = Pick<Read, 'head' | 'local' | 'target'>;

interface Focus {
  target?: Target;
  bound: ReadonlyMap<string, Target | undefined>;
}

/** A longer chain of variables is not followed, so that it cannot overflow the stack. */
const LONGEST_CHAIN = 50;

const whole = (variable: string): Target => ({ variable, steps: [], isExact: true });

function narrowed(target: Target | undefined, narrowedBy: PathStep['narrowedBy']): Target | undefined {
  const last = target?.steps.at(-1);
  return last ? { ...target!, steps: target!.steps.with(-1, { ...last, narrowedBy }) } : target;
}

/** The target, as another value sees it. */
function borrowed(target: Target | undefined): Target | undefined {
  return target && { ...target, steps: target.steps.map(({ name, narrowedBy }) => ({ name, narrowedBy })) };
}

function below(target: Target | undefined, node: StepNode): Target | undefined {
  if (!target || node.axis === 'self' || node.test === 'text()') return target;
  if (node.axis === 'parent') return { ...target, steps: target.steps.slice(0, -1) };
  if (node.axis === 'descendant-or-self' && node.test === 'node()') return { ...target, isExact: false };
  const name = node.axis === 'attribute' ? `@${node.test}` : node.test.replace(/^\*:|^node\(\)$/, '') || '*';
  const isExact = target.isExact && (node.axis === 'child' || node.axis === 'attribute');
  return { variable: target.variable, steps: [...target.steps, { name, node }], isExact };
}

/** Works out what each path of an integration reads. */
export class Reads {
  private readonly known = new Map<AnalysedValue, Read[]>();
  private depth = 0;

  constructor(private readonly analysis: Analysis) {}

  of(site: AnalysedValue): Read[] {
    let reads = this.known.get(site);
    if (reads) return reads;
    // Stored before it is filled, so that a variable which is defined by itself leads nowhere.
    this.known.set(site, (reads = []));
    const root = site.tree();
    if (root.type === 'error') {
      for (const { text: name, start, end } of unboundVariables(root.tokens)) {
        const node = { type: 'variable', name, start, end } as const;
        reads.push({ node, parent: { node: root }, site, ...this.variable(node, site), target: undefined });
      }
    } else if (root.type !== 'string' && root.type !== 'number') {
      this.visit({ node: root }, { target: this.currentItem(site), bound: new Map() }, site, reads);
    }
    return reads;
  }

  /** What a value selects, where it is just one path. */
  targetOf(site: AnalysedValue): Target | undefined {
    if (this.depth >= LONGEST_CHAIN && !this.known.has(site)) return undefined;
    this.depth++;
    const reads = this.of(site);
    this.depth--;
    return borrowed(reads.findLast(({ parent }) => !parent)?.target);
  }

  /** The loops of the map and of the flow that a value stands in, innermost first. */
  loopsAround(site: AnalysedValue): Loop[] {
    const selections: (AnalysedValue | undefined)[] = [];
    for (let scope = site.scope; scope; scope = scope.outer) if ('loop' in scope) selections.push(scope.loop);
    for (const step of site.owner?.parents.toReversed() ?? []) {
      if (isKind(step, 'for-each')) selections.push(this.analysis.valueAt(step, 'over'));
    }
    return selections.flatMap((over) => (over ? [{ over, list: this.targetOf(over) }] : []));
  }

  private itemOf(over: AnalysedValue | undefined): Target | undefined {
    return over && narrowed(this.targetOf(over), 'loop');
  }

  /** What `/` stands for. */
  private message(owner: StepSite | undefined): Target {
    const trigger =
      owner?.parents.find((step) => isKind(step, 'trigger')) ??
      (owner?.kind === 'trigger' ? owner.step : this.analysis.triggers[0]);
    return whole((owner?.kind === 'map' && owner.step.source) || (trigger ? (nameOf(trigger) ?? kindOf(trigger)) : ''));
  }

  /** What `.` stands for at the start of a value. */
  private currentItem({ scope, owner }: AnalysedValue): Target | undefined {
    for (let at: MapScope | undefined = scope; at; at = at.outer) if ('loop' in at) return this.itemOf(at.loop);
    return this.message(owner);
  }

  private variable(head: VariableNode, { scope, owner }: AnalysedValue, firstStep?: Expression): Origin {
    const name = withoutPrefix(head.name);
    for (let at = scope; at; at = at.outer) {
      if (!('variable' in at) || withoutPrefix(at.variable.name) !== name) continue;
      return { head, local: at.variable, target: at.variable.select && this.targetOf(at.variable.select) };
    }
    const loop = owner?.parents.findLast(({ as }) => as === `$${name}`);
    if (!loop) return { head, target: whole((valueAt(owner?.step.reads, [`$${name}`]) as string | undefined) ?? name) };

    // A for-each's variable is a document around the item, so a path names the item's own element again.
    const item = this.itemOf(this.analysis.valueAt(loop, 'over'));
    const last = item?.steps.at(-1);
    const repeats = firstStep?.type === 'step' && (firstStep.test === last?.name || firstStep.test === '*');
    return {
      head,
      target: repeats && last ? { ...item!, steps: item!.steps.with(-1, { ...last, node: firstStep }) } : item,
    };
  }

  /** Adds the reads in a node. `isStart` marks the start of a longer path, which is no read of its own. */
  private visit(
    at: Occurrence,
    focus: Focus,
    site: AnalysedValue,
    reads: Read[],
    isStart = false,
    next?: Expression,
  ): Origin {
    const { node } = at;
    const inner = (part: Expression, own = focus, starts = false, after?: Expression, parent = at): Origin =>
      this.visit({ node: part, parent }, own, site, reads, starts, after);
    const filtered = (
      target: Target | undefined,
      predicates: readonly Expression[],
      parent = at,
    ): Target | undefined => {
      const picked = predicates.length > 0 ? narrowed(target, 'predicate') : target;
      for (const predicate of predicates)
        inner(predicate, { ...focus, target: borrowed(picked) }, false, undefined, parent);
      return picked;
    };

    let origin: Origin;
    if (node.type === 'variable') {
      const isBound = focus.bound.has(node.name);
      origin = isBound
        ? { head: node, local: 'bound', target: focus.bound.get(node.name) }
        : this.variable(node, site, next);
    } else if (node.type === 'context') origin = { target: focus.target };
    else if (isCall(node, /^current$/)) origin = { target: this.currentItem(site) };
    else if (node.type === 'filter') {
      origin = inner(node.base, focus, true, next);
      origin = { ...origin, target: filtered(origin.target, node.predicates) };
    } else if (node.type === 'path') {
      origin = { target: node.isAbsolute ? this.message(site.owner) : focus.target };
      node.steps.forEach((step, index) => {
        const { target } = origin;
        if (step.type === 'step') {
          const isTaken = target?.steps.at(-1)?.node === step;
          origin.target = filtered(isTaken ? target : below(target, step), step.predicates, { node: step, parent: at });
        } else if (index === 0 && !node.isAbsolute) origin = { ...inner(step, focus, true, node.steps[1]) };
        else if (step.type !== 'context') {
          inner(step, { ...focus, target: borrowed(target) });
          origin.target = target && { ...target, isExact: false };
        }
      });
    } else if ('bindings' in node) {
      let { bound } = focus;
      for (const { name, over } of node.bindings) {
        bound = new Map(bound).set(name, narrowed(borrowed(inner(over, { ...focus, bound }).target), 'loop'));
      }
      inner(node.body, { ...focus, bound });
      return {};
    } else {
      for (const part of partsOf(node)) inner(part);
      return {};
    }
    if (!isStart) reads.push({ node, parent: at.parent, site, ...origin });
    return origin;
  }
}
