import { baseName } from '../../archive/entries';
import { tryParseJson } from '../../archive/json';
import { childOf, childText, select, type XmlElement } from '../../archive/xml/element';
import { compact, isMap, perObject, sortedRecord, type DataMap } from '../../base/data';
import { digest } from '../../base/digest';
import type { Notice } from '../../flow/export-model';
import type { ContentOf } from '../../flow/kinds';
import type { Step, StepContent, StepKind, Value } from '../../flow/model';
import { remainderDigest } from '../schemas/canonical';
import { readFileFormat } from '../schemas/file-format';
import { parseExpressionFile, prefixesOf, type ExpressionFile } from '../expressions/expression-file';
import { documentOf, Expressions, type Position } from '../expressions/expressions';
import { digestFiles, fileLabel } from '../file-digest';
import { genericJson, unfamiliar } from '../generic-form';
import { isDerivedWadl } from '../noise/files';
import { DECLARATION_NOISE, JQ_NOISE } from '../noise/designer';
import { contextOf, displayName, propertiesOf, typeOf } from '../integration/project-elements';
import type { Project } from '../integration/project';
import { isSchemaFile } from '../schemas/schema-files';
import { settingValues } from '../endpoints/jca';
import { bindingsOf, isUserVariable } from '../integration/variable-bindings';
import { filesOfDeclaration, PROMPT_FILE } from './declaration-files';

const EXPRESSION_SUFFIX = 'expr.properties';
const STRUCTURE = ['type', 'role', 'resourceGroup', 'resourceRef', 'input', 'output', 'property', 'rootElement'];
const FAMILIAR: Record<string, string[]> = {
  processor: [...STRUCTURE, 'processorName', 'processorDescription', 'trackingVariableGroup'],
  application: [...STRUCTURE, 'adapter', 'mep', 'inbound', 'outbound', 'eventTypes'],
  adapter: ['type', 'code', 'codeExpression', 'name', 'description', 'property'],
  inbound: [...STRUCTURE, 'binding', 'operation'],
  outbound: [...STRUCTURE, 'binding', 'operation'],
  output: [...STRUCTURE, 'subRole', 'messageContextRef'],
};

/** The message that `/` stands for in a declaration's expressions. */
const sourceContextOf = perObject((element: XmlElement): string => {
  const primary = select(element, 'resourceRef').find((reference) => childText(reference, 'role') === 'primary-source');
  return primary?.attributes.refUri ?? contextOf(childOf(element, 'input')) ?? '';
});

/**
 * One application or processor, on its way to becoming a step.
 * The reader of each kind takes the files and properties that it understands, and `finish` shows all the rest.
 */
export class Declaration {
  readonly expressions: Expressions;
  readonly settings: Map<string, string>;
  /** Schema declarations that an outline shows in full. */
  readonly outlined = new Set<XmlElement>();
  readonly other: DataMap = {};
  private readonly files: Set<string>;
  private readonly missing: string[];
  private readonly notices: Notice[] = [];
  private readonly bindings: ReadonlyMap<string, string>;

  /** `part` narrows it to one output: a branch of a switch, or a schedule parameter. */
  constructor(
    readonly project: Project,
    readonly element: XmlElement,
    private readonly part = element,
  ) {
    if (!project.placed.has(element)) project.placed.set(element, undefined);
    const holders = [part, ...part.children.filter(({ name }) => /^(?:adapter|inbound|outbound)$/.test(name))];
    this.settings = new Map(holders.flatMap(propertiesOf).filter(([key]) => !DECLARATION_NOISE.has(key)));
    for (const holder of holders) {
      const rest = unfamiliar(holder, { attributes: ['name'], children: FAMILIAR[holder.name] ?? [] });
      Object.assign(this.other, holder === part ? rest : compact({ [holder.name]: rest }));
    }

    this.bindings = bindingsOf(element);
    const message = (name: string, context?: string): Position => documentOf(name, () => project.shapeOf(context));
    this.expressions = new Expressions(message('', sourceContextOf(element) || undefined), (name) =>
      message(`$${name}`, this.bindings.get(name) ?? project.contextsByName.get(name)),
    );

    const { present, missing } = filesOfDeclaration(project, element, part);
    this.files = new Set(present);
    this.missing = missing.map(fileLabel);
    for (const label of this.missing) this.notice('missing', `${label} is declared, but is not in the export`);
  }

  notice(kind: Notice['kind'], text: string): void {
    const notice = { kind, text };
    this.notices.push(notice);
    this.project.notices.push(notice);
  }

  /** One of its outputs, which takes its files with it. */
  output(port: XmlElement): Declaration {
    const output = new Declaration(this.project, this.element, port);
    for (const file of output.files) this.files.delete(file);
    return output;
  }

  filesLike(pattern: RegExp): string[] {
    return [...this.files].filter((name) => pattern.test(name));
  }

  /** Hands each matching file to `read`. A file for which that gives undefined stays, to be shown as a digest. */
  takeAll<T>(pattern: RegExp, read: (file: string) => T | undefined, limit = Infinity): T[] {
    const results: T[] = [];
    if (this.files.size === 0) return results;
    for (const file of this.filesLike(pattern).slice(0, limit)) {
      const result = read(file);
      if (result === undefined) continue;
      this.files.delete(file);
      this.project.reading.source.claim(file, 'rendered');
      results.push(result);
    }
    return results;
  }

  take<T>(pattern: RegExp, read: (file: string) => T | undefined): T | undefined {
    return this.takeAll(pattern, read, 1)[0];
  }

  takeSetting(key: string): string | undefined {
    const value = this.settings.get(key);
    this.settings.delete(key);
    return value || undefined;
  }

  private readExpression(file: string): (ExpressionFile & { value: Value; role: string }) | undefined {
    const { source } = this.project.reading;
    const parsed = source.parsed(file, parseExpressionFile);
    if (!parsed) return undefined;
    const role = baseName(file).slice(0, -EXPRESSION_SUFFIX.length);
    if (parsed.errors > 0) this.notice('designer-error', `The designer found errors in ${role || 'the expression'}`);
    for (const [key, value] of Object.entries(parsed.other)) this.other[`${role} ${key}`.trim()] = value;
    return {
      ...parsed,
      role,
      value: this.expressions.read(parsed.xpath, prefixesOf(parsed, this.project.prefixes)).value,
    };
  }

  /** The step's own expression. */
  expression(): (ExpressionFile & { value: Value }) | undefined {
    return this.take(/\/expr\.properties$/, (file) => this.readExpression(file));
  }

  /** Every expression that is left, by the role in its file name. */
  namedExpressions(): (ExpressionFile & { value: Value; role: string })[] {
    return this.takeAll(/expr\.properties$/, (file) => this.readExpression(file));
  }

  /** The kind's own content, followed by everything that no one took. */
  finish<K extends StepKind>(kind: K, name: string | null | undefined, own?: ContentOf<K>): Step {
    const content: StepContent = own ?? {};
    const { source } = this.project.reading;
    const { request, response, samples, ...rest } = content;
    const inputs = this.namedExpressions().map(({ role, value }): [string, Value] => [role || 'value', value]);
    const jq = this.takeAll(/\.jq$/, (file) => this.readJq(file));
    const texts = this.takeAll(PROMPT_FILE, (file): [string, string] => [baseName(file), source.text(file)]);
    const ownName = childText(this.part, 'processorName');
    const documents = this.takeSchemas();
    const digests = [...new Set(documents.map((root) => remainderDigest(root, this.outlined)))].sort();
    const step = compact<Step>({
      [kind]: name ?? null,
      name: content.name ?? (ownName === name ? undefined : ownName),
      description:
        childText(this.part, 'processorDescription') ?? childText(childOf(this.part, 'adapter'), 'description'),
      ...rest,
      inputs: sortedRecord([...Object.entries(content.inputs ?? {}), ...inputs]),
      jq: sortedRecord(jq),
      texts: sortedRecord(texts),
      settings: settingValues(this.settings),
      'file-format': readFileFormat(documents),
      request,
      response,
      schema: digests.length > 0 ? digest(digests.join()) : undefined,
      samples,
      reads: this.indirectReads(),
      namespaces: this.expressions.surprises(),
      other: this.other,
      files: sortedRecord([
        ...Object.entries(digestFiles(source, [...this.files])),
        ...this.missing.map((label) => [label, 'missing'] as const),
      ]),
    });
    if (step.schema) this.project.reading.facts.set(step, { documents });
    if (step.schema && this.outlined.size === 0) source.schemaFiles.set(step.schema, documents);
    this.belongsTo(step);
    return step;
  }

  belongsTo(step: Step): void {
    if (this.part === this.element) this.project.placed.set(this.element, step);
    for (const notice of this.notices) notice.step = step;
  }

  private readJq(file: string): [string, string] | undefined {
    // Some hold bare jq, which is then shown as text.
    const json = tryParseJson(this.project.reading.source.text(file));
    if (!isMap(json) || typeof json.jqExpression !== 'string') return undefined;
    const role = baseName(file).slice(0, -'.jq'.length);
    for (const [key, value] of Object.entries(genericJson(json) as DataMap)) {
      const isSaid = key === 'jqExpression' || (key === 'variableName' && value === role);
      if (!isSaid && !JQ_NOISE.has(key)) this.other[`${role} ${key}`] = value;
    }
    return [role, json.jqExpression.trim()];
  }

  private takeSchemas(): XmlElement[] {
    const { source } = this.project.reading;
    return [...this.files].filter(isSchemaFile).flatMap((file) => {
      const root = source.xml(file);
      if (!root) return [];
      const isNoise = isDerivedWadl(file, (name) => source.has(name));
      this.files.delete(file);
      source.claim(file, isNoise ? 'noise' : 'digest');
      return isNoise ? [] : [root];
    });
  }

  /** A variable is nearly always named after the step whose message it holds. This lists those that are not. */
  private indirectReads(): Record<string, string> {
    const reads: [string, string][] = [];
    for (const variable of this.expressions.variablesRead) {
      const owner = this.project.ownerOf(this.bindings.get(variable))?.declaration;
      const name =
        owner && !isUserVariable(owner) && typeOf(owner) !== 'messageTracker' ? displayName(owner) : undefined;
      if (name !== undefined && name !== variable && `${name}_REQUEST` !== variable) reads.push([`$${variable}`, name]);
    }
    return sortedRecord(reads);
  }
}
