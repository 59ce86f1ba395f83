import type { Path } from '../base/data';
import { fieldAt } from '../flow/field-names';
import { isMapField } from '../flow/map-items';
import type { Integration, MapInstruction, MapItem, Step, Value } from '../flow/model';
import type { StepSite } from '../flow/steps';
import { isExpression, parseExpression, tokensOf } from '../flow/values';
import type { Token } from '../xpath/tokens';
import type { Expression } from '../xpath/tree';

/** A literal or an expression, and where it stands. */
export interface ValueSite {
  value: Value;
  /** From the top of the flow. */
  path: Path;
  /** The step's key that holds it: `fields`, `set`, `condition`, `settings`… */
  section: string;
  /** The target field, variable or setting. */
  field: string;
  integration: Integration;
  /** Absent for the integration's tracking fields and properties. */
  owner?: StepSite;
  /** A literal is one string token. */
  tokens(): Token[];
}

/** A value, as the analysis knows it. */
export interface AnalysedValue extends ValueSite {
  /** `loop` selects the items of a for-each, and `target` is what a stitch writes to. */
  role: 'value' | 'condition' | 'loop' | 'target';
  /** In a map: the loops and variables that are in force. */
  scope?: MapScope;
  /** In a map: the XSLT variable that it fills. */
  fills?: MapVariable;
  tree(): Expression;
}

export interface MapVariable {
  name: string;
  path: Path;
  /** The expression that it stands for, where it is not built from content. */
  select?: AnalysedValue;
}

/** One link of a chain, which starts at the innermost. A template or a function is a loop over nothing known. */
export type MapScope = { outer?: MapScope } & ({ variable: MapVariable } | { loop: AnalysedValue | undefined });

const PLAIN_SECTIONS = new Set(
  'connection seconds message code reason details from to cc bcc subject body parameters inputs settings'.split(' '),
);
const STEP_ROLES = new Map(
  Object.entries({ when: 'condition', condition: 'condition', unless: 'condition', over: 'loop' } as const),
);
const ITEM_ROLES = new Map(
  Object.entries({
    if: 'condition',
    when: 'condition',
    'for-each': 'loop',
    'copy-of': 'value',
    value: 'value',
  } as const),
);

function tree(this: AnalysedValue): Expression {
  return parseExpression(this.value);
}

function variableOf(item: MapItem, path: Path): MapVariable | undefined {
  if (isMapField(item)) return undefined;
  const name = item.xsl === 'variable' || item.xsl === 'param' ? item.with?.name : item.variable;
  return name === undefined ? undefined : { name, path };
}

/** Gathers the values of one step, or of an integration's own keys. */
class Collector {
  readonly sites: AnalysedValue[] = [];

  constructor(
    private readonly holder: Step,
    private readonly top: Path,
    private readonly integration: Integration,
    private readonly owner?: StepSite,
  ) {}

  add(
    value: unknown,
    path: Path,
    role: AnalysedValue['role'] = 'value',
    scope?: MapScope,
    fills?: MapVariable,
  ): AnalysedValue | undefined {
    if (typeof value !== 'string') return undefined;
    const { integration, owner } = this;
    const site: AnalysedValue = {
      value,
      path: [...this.top, ...path],
      section: String(path[0]),
      field: fieldAt(this.holder, path),
      integration,
      owner,
      role,
      scope,
      fills,
      tokens: () => tokensOf(value),
      tree,
    };
    this.sites.push(site);
    return site;
  }

  step(): this {
    const step = this.holder;
    // What a stylesheet declares at its top holds everywhere in it.
    const globals = new Map(
      (step.xslt ?? []).map((item, index) => [item, variableOf(item, [...this.top, 'xslt', index])]),
    );
    let scope: MapScope | undefined;
    for (const variable of globals.values()) if (variable) scope = { outer: scope, variable };

    for (const [key, content] of Object.entries(step) as [string, unknown][]) {
      if (key === 'fields' || key === 'xslt') this.items(step[key] ?? [], [key], scope, undefined, globals);
      else if (key === 'tracking') step.tracking?.forEach(({ value }, index) => this.add(value, [key, index, 'value']));
      else if (key === 'set' || key === 'statements') this.writes(key, step[key] ?? []);
      else if (STEP_ROLES.has(key)) this.add(content, [key], STEP_ROLES.get(key));
      else if (!PLAIN_SECTIONS.has(key)) continue;
      else if (typeof content !== 'object') this.add(content, [key]);
      else for (const [name, value] of Object.entries(content ?? {})) this.add(value, [key, name]);
    }
    return this;
  }

  private writes(section: 'set' | 'statements', entries: object[]): void {
    entries.forEach((entry, index) => {
      for (const [key, value] of Object.entries(entry)) {
        if (section === 'statements') this.add(value, [section, index, key], key === 'value' ? 'value' : 'target');
        else if (key.startsWith('$')) this.add(value, [section, index, key]);
      }
    });
  }

  private items(
    items: MapItem[],
    listPath: Path,
    scope?: MapScope,
    fills?: MapVariable,
    declared?: Map<MapItem, MapVariable | undefined>,
  ): void {
    items.forEach((item, index) => {
      const path = [...listPath, index];
      if (isMapField(item)) {
        for (const field of Object.keys(item)) this.add(item[field], [...path, field], 'value', scope, fills);
        return;
      }
      const variable = declared?.get(item) ?? variableOf(item, [...this.top, ...path]);
      const selected = this.instruction(item, path, scope, variable ?? fills);
      const movesFocus = selected?.role === 'loop' || item.xsl === 'template' || item.xsl === 'function';
      this.items(
        item.fields ?? [],
        [...path, 'fields'],
        movesFocus ? { outer: scope, loop: selected } : scope,
        variable ?? fills,
      );
      if (!variable) return;
      variable.select = selected;
      scope = { outer: scope, variable };
    });
  }

  /** Gives the instruction's main expression. */
  private instruction(
    item: MapInstruction,
    path: Path,
    scope?: MapScope,
    fills?: MapVariable,
  ): AnalysedValue | undefined {
    let selected: AnalysedValue | undefined;
    for (const [key, value] of Object.entries(item)) {
      if (ITEM_ROLES.has(key)) selected = this.add(value, [...path, key], ITEM_ROLES.get(key), scope, fills);
    }
    for (const [key, value] of Object.entries(item.with ?? {})) {
      const isLoop = key === 'select' && item.xsl?.startsWith('for-each');
      const role = isLoop ? 'loop' : key === 'test' ? 'condition' : 'value';
      const site = this.add(
        value,
        [...path, 'with', key],
        role,
        scope,
        isExpression(value) || key === 'select' ? fills : undefined,
      );
      if (key === 'select') selected = site;
    }
    return selected;
  }
}

export function valuesOfStep(site: StepSite): AnalysedValue[] {
  return new Collector(site.step, site.path, site.integration, site).step().sites;
}

export function trackingValues(integration: Integration, top: Path): AnalysedValue[] {
  return new Collector({ tracking: integration.tracking }, top, integration).step().sites;
}

/** The default of each integration property. */
export function propertyValues(integration: Integration, top: Path): AnalysedValue[] {
  const collector = new Collector({}, top, integration);
  for (const [name, value] of Object.entries(integration.properties ?? {})) collector.add(value, ['properties', name]);
  return collector.sites;
}
