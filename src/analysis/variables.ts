import { eachText, type Path } from '../base/data';
import { STEP_KINDS } from '../flow/kinds';
import type { Step, TrackingField } from '../flow/model';
import { isKind, kindOf, nameOf, withDescendants, type SiteOf, type StepSite } from '../flow/steps';
import { isExpression } from '../flow/values';
import { withoutPrefix } from '../xpath/tree';
import type { Analysis } from './analysis';
import type { Read } from './reads';
import { propertyValues, type AnalysedValue, type MapVariable } from './value-sites';

export type VariableKind =
  | 'assigned'
  | 'global'
  | 'schedule parameter'
  | 'property'
  /** The current item of a for-each. */
  | 'item'
  /** A step's request or response. */
  | 'message'
  | 'tracking'
  | 'fault'
  | 'xslt'
  /** Any other that OIC supplies, such as `self`. */
  | 'supplied';

export interface Write {
  /** Absent for what is set before the first step. */
  step?: StepSite;
  /** Absent where the step writes a result of its own. */
  value?: AnalysedValue;
  /** False for a write to a part of the variable, and for an append. */
  isWhole: boolean;
}

interface Use {
  step?: StepSite;
  /** Absent for a mention outside XPath: in jq, a template, or text of an unfamiliar form. */
  read?: Read;
}

export interface Variable {
  /** Without its `$`. */
  name: string;
  kind: VariableKind;
  /** Where it is declared, or first assigned. */
  path: Path;
  writes: Write[];
  uses: Use[];
}

/** Names of this form are OIC's own, and it does not always declare them. */
const SUPPLIED = /^self(?:Properties)?$|(?:Fault|Application)Object$/;
const WORD = /\$?[\p{L}\p{N}_-]+/gu;
/** The setting in which a memory action names the variable that it adds to. */
const MEMORY_SETTING = 'patternMemoryGVArrayName';

const bare = (name: string): string => withoutPrefix(name.replace(/^\$/, ''));

/** The variables that hold a step's response and request. */
export function messagesOf(step: Step): string[] {
  const name = STEP_KINDS[kindOf(step)]?.hasMessage ? nameOf(step) : undefined;
  return name === undefined ? [] : [name, `${name}_REQUEST`];
}

/** The names that a step declares or gives to its messages, without `$`. */
function namesFrom(step: Step): string[] {
  const assigned = (step.set ?? []).map((assignment) => Object.keys(assignment)[0]);
  const parameters = isKind(step, 'schedule') ? Object.keys(step.parameters ?? {}) : [];
  const own = [step.as, step.declaration, step.name, ...assigned, ...parameters];
  return [...own.flatMap((name) => (name ? bare(name) : [])), ...messagesOf(step)];
}

/** A variable whose uses have not been looked for. */
export type Declared = Omit<Variable, 'uses'>;

/** Who defines, writes and reads each variable of an integration. */
export class Variables {
  readonly all: Variable[] = [];
  private readonly byName = new Map<string, Variable>();
  private readonly properties = new Map<string, Variable>();
  private readonly ofMaps = new Map<MapVariable, Variable>();
  private readonly receivers = new Map<AnalysedValue, Variable>();

  constructor(
    private readonly analysis: Analysis,
    builtIn: Iterable<string>,
  ) {
    const { integration, path, steps, values } = analysis;
    for (const value of propertyValues(integration, path)) {
      const property = this.create(String(value.path.at(-1)), 'property', value.path);
      this.properties.set(property.name, property);
      this.write(property, { value, isWhole: true });
    }
    for (const name of Object.keys(integration.variables ?? {}))
      this.define(name, 'global', [...path, 'variables', name]);
    this.defineTracking(integration.tracking, path);
    for (const name of builtIn) if (name.startsWith('tracking_var_')) this.define(name, 'tracking', path);
    for (const site of steps) this.defineIn(site);
    for (const name of builtIn) this.define(name, name.endsWith('FaultObject') ? 'fault' : 'supplied', path);
    for (const site of steps) this.addWritesOf(site);
    for (const value of values) this.addWriteIn(value);
  }

  /** Fills in `uses`, and adds the variables that OIC supplies. It parses every expression, so it is a step apart. */
  findUses(): this {
    const { integration, steps, values } = this.analysis;
    for (const value of values) this.addUsesIn(value);
    for (const site of steps) this.addMentionsIn(site);
    this.mention([Object.values(integration.variables ?? {}), integration.other, integration.properties]);
    return this;
  }

  named(name: string): Variable | undefined {
    return this.byName.get(bare(name)) ?? this.properties.get(bare(name));
  }

  /** The variable that a path is written with. Undefined where nothing defines it, or its own expression does. */
  of({ head, local, site }: Read): Variable | undefined {
    if (!head || local === 'bound') return undefined;
    if (local) return this.ofMap(local);
    const known = this.named(head.name);
    const isSupplied = SUPPLIED.test(head.name) || Object.hasOwn(site.owner?.step.reads ?? {}, `$${head.name}`);
    return (
      known ??
      (isSupplied
        ? this.define(head.name, head.name.endsWith('FaultObject') ? 'fault' : 'supplied', this.analysis.path)
        : undefined)
    );
  }

  /** As `of`, but a property is read as a field of the variable that holds them all, and a stitch's target is not read. */
  readBy(read: Read): Variable[] {
    if (read.site.role === 'target' && read === this.writtenBy(read.site)) return [];
    const own = this.of(read);
    const [holder, name] = read.target?.steps ?? [];
    const isOfProperties = holder
      ? holder.name === 'properties' && own?.kind !== 'message'
      : own?.name === 'selfProperties';
    if (!isOfProperties) return own ? [own] : [];
    const property = name && this.properties.get(name.name);
    return [
      ...(own ? [own] : []),
      ...(property ? [property] : name && name.name !== '*' ? [] : this.properties.values()),
    ];
  }

  receiverOf(value: AnalysedValue): Variable | undefined {
    return this.receivers.get(value);
  }

  /** Whether a step that is no part of the flow would define the name. */
  isLeftOver(name: string): boolean {
    return (this.analysis.integration.unused ?? [])
      .flatMap(withDescendants)
      .some((step) => namesFrom(step).includes(bare(name)));
  }

  private create(name: string, kind: VariableKind, path: Path): Variable {
    const variable = { name: bare(name), kind, path, writes: [], uses: [] };
    this.all.push(variable);
    return variable;
  }

  private define(name: string, kind: VariableKind, path: Path): Variable {
    if (!this.byName.has(bare(name))) this.byName.set(bare(name), this.create(name, kind, path));
    return this.byName.get(bare(name))!;
  }

  private ofMap(local: MapVariable): Variable {
    if (!this.ofMaps.has(local)) this.ofMaps.set(local, this.create(local.name, 'xslt', local.path));
    return this.ofMaps.get(local)!;
  }

  private write(variable: Variable | undefined, write: Write): void {
    variable?.writes.push(write);
    if (variable && write.value) this.receivers.set(write.value, variable);
  }

  private defineTracking(fields: TrackingField[] | undefined, path: Path): void {
    fields?.forEach(
      ({ variable }, index) => variable && this.define(variable, 'tracking', [...path, 'tracking', index]),
    );
  }

  private defineIn(site: SiteOf): void {
    const { path } = site;
    for (const name of messagesOf(site.step))
      this.write(this.define(name, 'message', path), { step: site, isWhole: true });
    if (site.kind === 'trigger') this.defineTracking(site.step.tracking, path);
    else if (site.kind === 'scope' && site.step.scope) this.define(`${site.step.scope}FaultObject`, 'fault', path);
    else if (site.kind === 'for-each' && site.step.as) {
      this.write(this.define(site.step.as, 'item', [...path, 'as']), { step: site, isWhole: true });
    }
    for (const value of this.analysis.valuesOf(site.step)) {
      const isParameter = site.kind === 'schedule' && value.section === 'parameters';
      if (!isParameter && value.section !== 'set') continue;
      const variable = this.define(
        String(value.path.at(-1)),
        isParameter ? 'schedule parameter' : 'assigned',
        value.path,
      );
      this.write(variable, { step: site, value, isWhole: true });
    }
  }

  private addWritesOf(site: SiteOf): void {
    const { step, path } = site;
    if (site.kind === 'map' && site.step.map) {
      // A map fills the request of a step, or else a variable.
      const target = this.define(site.step.map, 'message', path);
      const request = target.kind === 'message' ? this.define(`${target.name}_REQUEST`, 'message', path) : target;
      this.write(request, { step: site, isWhole: true });
    }
    const memory = step.settings?.[MEMORY_SETTING];
    if (memory) this.write(this.named(memory), { step: site, isWhole: false });
    for (const target of this.analysis.valuesOf(step).filter(({ role }) => role === 'target')) {
      const written = this.writtenBy(target);
      const value = this.analysis.valueAt(step, 'statements', target.path.at(-2)!, 'value');
      const isWhole = target.path.at(-1) === 'assign' && written?.node.type === 'variable';
      this.write(written && this.of(written), { step: site, value, isWhole });
    }
  }

  private writtenBy(target: AnalysedValue): Read | undefined {
    const reads = this.analysis.readsOf(target);
    return reads.find(({ parent }) => !parent) ?? reads[0];
  }

  private addWriteIn(value: AnalysedValue): void {
    const { owner: step, fills, role } = value;
    if (fills && role === 'value') this.write(this.ofMap(fills), { step, value, isWhole: value === fills.select });
  }

  private addUsesIn(value: AnalysedValue): void {
    if (!value.value.includes('$') || !isExpression(value.value)) return;
    for (const read of this.analysis.readsOf(value)) {
      for (const variable of this.readBy(read)) variable.uses.push({ step: value.owner, read });
    }
  }

  private addMentionsIn(site: SiteOf): void {
    const { jq, texts, settings = {}, other, statements }: Step = site.step;
    if (jq || texts || settings[MEMORY_SETTING]) this.mention([jq, texts, settings[MEMORY_SETTING]], site, true);
    const plainSettings = Object.values(settings).filter((value) => value.includes('$') && !isExpression(value));
    this.mention([plainSettings, other, statements?.map((statement) => statement.other)], site);
  }

  /** The grammar of these texts is not known, so any word that could be the variable counts. */
  private mention(texts: unknown, step?: StepSite, withBareWords = false): void {
    eachText(texts, (text, _, isKey) => {
      if (isKey || (!withBareWords && !text.includes('$'))) return;
      for (const word of new Set(text.match(WORD))) {
        if (withBareWords || word.startsWith('$')) this.named(word)?.uses.push({ step });
      }
    });
  }
}
