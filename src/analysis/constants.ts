import { perObject } from '../base/data';
import type { Expression } from '../xpath/tree';
import type { Analysis } from './analysis';
import { fold, type Constant } from './fold';
import type { Read } from './reads';
import type { AnalysedValue } from './value-sites';
import type { Variable } from './variables';

/** Beyond this, a chain of variables counts as not constant, so that following it cannot overflow the stack. */
const LONGEST_CHAIN = 50;

const byNode = perObject((reads: Read[]) => new Map(reads.map((read) => [read.node, read])));

/** What is the same in every run of an integration. */
export class Constants {
  private readonly known = new Map<Variable, Constant | undefined>();
  private depth = 0;

  constructor(private readonly analysis: Analysis) {}

  of(
    site: AnalysedValue,
    node: Expression = site.tree(),
    assumed?: ReadonlyMap<Variable, Constant>,
  ): Constant | undefined {
    const { analysis } = this;
    return fold(node, (head) => {
      const read = byNode(analysis.readsOf(site)).get(head);
      const variable = read && analysis.variableOf(read);
      return variable && (assumed?.get(variable) ?? this.heldBy(variable));
    });
  }

  heldBy(variable: Variable): Constant | undefined {
    if (this.known.has(variable) || this.depth > LONGEST_CHAIN) return this.known.get(variable);
    // A variable that is computed from itself is not constant.
    this.known.set(variable, undefined);
    this.depth++;
    const [first, ...others] = this.isOnlySetByFlow(variable)
      ? variable.writes.map(({ value, isWhole }) => (value && isWhole ? this.of(value) : undefined))
      : [];
    this.depth--;
    const constant = others.every((other) => JSON.stringify(other) === JSON.stringify(first)) ? first : undefined;
    this.known.set(variable, constant);
    return constant;
  }

  /** An operator sets properties and schedule parameters, and a global variable is empty until its first write. */
  private isOnlySetByFlow({ kind, writes, uses }: Variable): boolean {
    if (kind !== 'global') return kind === 'assigned' || kind === 'xslt';
    const first = writes[0]?.step;
    if (!first || first.parents.length > 0) return false;
    return uses.every(({ step }) => step && step !== first && !this.analysis.canRunAfter(step.step, first.step));
  }
}
