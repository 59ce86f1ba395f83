import { analysisOf, type Analysis } from '../analysis/analysis';
import { isCarried, sourcesOf } from '../analysis/data-flow';
import { indexIn, nameRead } from '../analysis/literals';
import type { Read } from '../analysis/reads';
import type { AnalysedValue } from '../analysis/value-sites';
import { messagesOf } from '../analysis/variables';
import { valueAt } from '../base/data';
import type { Flow } from '../flow/model';
import { isExpression } from '../flow/values';
import { ancestorsOf, isCall, nodesIn, type Expression, type Occurrence } from '../xpath/tree';
import { nameAfter, type Naming } from './secret-literals';
import { isSecretName, secretKindOf, usualName } from './recognise';

/** A value that is sent as a secret somewhere else: the map or row that holds it, and its key there. */
export interface Source extends Naming {
  holder: object;
  key: string;
  /** The field that it is sent in. */
  reaches: string;
}

/** The name under which an expression uses a secret, by the map that holds the expression and its key there. */
export type Uses = Map<object, Map<string, string>>;

const isColon = (node: Expression): boolean => node.type === 'string' && node.value === ':';

/** What a concat makes of one of its arguments. `null` says that it is no secret, whatever the whole is. */
function nameInConcat(
  parts: readonly Expression[],
  part: Expression,
  isCredential: boolean,
): string | null | undefined {
  const index = indexIn(parts, part);
  const [previous, next] = [parts[index - 1], parts[index + 1]];
  const lead = previous?.type === 'string' ? previous.value : '';
  if (isCredential && /^[^\s:]*:$/.test(lead)) return 'password';
  if (isCredential && next && isColon(next)) return null;
  if (/:\/\/[^\s/]*:$|^:$/.test(lead.slice(-200)) && next?.type === 'string' && next.value.startsWith('@')) {
    return 'password';
  }
  const name = nameAfter(lead);
  return name === undefined || isSecretName(name) ? name : null;
}

/** What a part of an expression is used as, given what the whole is used as. */
function namingAt(start: Occurrence, whole: Naming): Naming | undefined {
  let { isPart } = whole;
  for (let at = start; at.parent; at = at.parent) {
    const around = at.parent.node;
    if (around.type === 'binary' && /^(?:!?=|eq|ne)$/.test(around.operator)) {
      return { name: usualName(nameRead(around.left === at.node ? around.right : around.left) ?? '') };
    }
    if (!isCarried({ node: at.node, parent: { node: around } })) return undefined;
    if (around.type !== 'call' || !isCall(around, /^concat$/)) continue;
    const isEncoded = ancestorsOf(at).some((outer) => isCall(outer, /^encodeBase64$/));
    const name = nameInConcat(around.arguments, at.node, isEncoded || isSecretName(whole.name));
    if (name !== undefined) return name === null ? undefined : { name, isPart: at !== start };
    isPart = true;
  }
  return { name: whole.name, isPart };
}

/** Follows the secrets of one integration back to where they are written. */
class Follower {
  readonly sources: Source[] = [];
  private readonly seen = new Map<unknown, Set<string>>();
  private readonly pending: [AnalysedValue, Naming, reaches: string][] = [];
  /** Most secrets come from a step's message. Passing over those spares working out the variables at all. */
  private readonly responses: Set<string | undefined>;

  constructor(private readonly analysis: Analysis) {
    this.responses = new Set(analysis.steps.map(({ step, kind }) => (kind === 'map' ? '' : messagesOf(step)[0])));
  }

  from(uses: Uses): this {
    const { analysis } = this;
    for (const site of analysis.values) {
      if (!isExpression(site.value)) continue;
      const { holder, key } = this.placeOf(site);
      const name = uses.get(holder)?.get(key);
      if (name !== undefined) this.pending.push([site, { name }, site.field]);
    }
    for (const [site, naming, reaches] of this.pending) {
      if (!isExpression(site.value)) continue;
      for (const read of analysis.readsOf(site)) this.followRead(read, naming, reaches);
      if (site.value.includes('lookupValue')) this.followLookups(site, naming, reaches);
    }
    return this;
  }

  private placeOf({ path }: AnalysedValue): Pick<Source, 'holder' | 'key'> {
    return { holder: valueAt(this.analysis.flow, path.slice(0, -1)) as object, key: String(path.at(-1)) };
  }

  private isFirstVisit(place: unknown, { name, isPart }: Naming): boolean {
    const [seen, kind] = [this.seen.get(place) ?? new Set<string>(), `${secretKindOf(name)} ${!isPart}`];
    if (seen.has(kind)) return false;
    this.seen.set(place, seen.add(kind));
    return true;
  }

  private followRead(read: Read, whole: Naming, reaches: string): void {
    if (!read.head || (!read.local && this.responses.has(read.head.name))) return;
    const used = namingAt(read, whole);
    if (!used || !isSecretName(used.name)) return;
    const place = JSON.stringify([read.head.name, read.target?.steps.map(({ name }) => name)]);
    if (!this.isFirstVisit(read.local ?? place, used)) return;
    const written = sourcesOf(this.analysis, read);
    // Where the secret is fetched later, a literal is mostly the variable's starting value.
    const isFetched = written.some(({ value }) => isExpression(value) && /[$/]|lookupValue/.test(value));
    for (const site of written) {
      const naming = { name: used.name, isPart: used.isPart || (isFetched && !isExpression(site.value)) };
      if (!this.isFirstVisit(site, naming)) continue;
      this.sources.push({ ...this.placeOf(site), ...naming, reaches });
      this.pending.push([site, naming, reaches]);
    }
  }

  private followLookups(site: AnalysedValue, whole: Naming, reaches: string): void {
    const calls = nodesIn(site.tree()).filter(({ node }) => isCall(node, /^lookupValue$/));
    const namings = calls.map((call) => namingAt(call, whole));
    if (!namings.some((naming) => naming && isSecretName(naming.name))) return;
    this.analysis.lookupsIn(site).forEach(({ rows = [], column: key }, index) => {
      const naming = namings[index];
      if (!naming || key === undefined || !isSecretName(naming.name)) return;
      for (const holder of rows) this.sources.push({ holder, key, ...naming, reaches });
    });
  }
}

/** The values and lookup cells that reach these uses, through any chain of variables. */
export function sourcesOfSecrets(flow: Flow, uses: Map<object, Uses>): Source[] {
  return flow.integrations.flatMap((integration) => {
    const own = uses.get(integration);
    return own ? new Follower(analysisOf(integration, flow)).from(own).sources : [];
  });
}
