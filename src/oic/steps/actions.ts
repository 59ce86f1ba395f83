import { baseName } from '../../archive/entries';
import { childOf, childText, select } from '../../archive/xml/element';
import { compact, record, sortedRecord } from '../../base/data';
import type { Step, StepContent, Value } from '../../flow/model';
import { literal } from '../../flow/values';
import type { Declaration } from './declaration';
import { finishWithShapes, takeAdapterFiles, takeSamples } from '../endpoints/endpoint';
import { prefixesOf } from '../expressions/expression-file';
import { documentOf } from '../expressions/expressions';
import { contextOf, displayName, typeOf } from '../integration/project-elements';
import { readStatements } from './stitch';
import { readStylesheet, undeclaredIn } from '../maps/stylesheet';

type Reader = (declaration: Declaration, name: string | undefined) => Step;

const EMAIL_PARTS = ['from', 'to', 'cc', 'bcc', 'subject', 'body'] as const;
const FAULT_PARTS = { CODE: 'code', REASON: 'reason', DETAILS: 'details', PRECONDITION: 'unless' } as const;
const WAIT_UNITS = { hours: 3600, minutes: 60, seconds: 1 };

function readMap(declaration: Declaration): Step {
  const { project, element, expressions } = declaration;
  const context = contextOf(childOf(element, 'output'));
  const target = project.ownerOf(context);
  const origin = project.ownerOf(contextOf(childOf(element, 'input')))?.declaration;
  const isTrigger = origin && (childText(origin, 'role') === 'source' || typeOf(origin) === 'scheduleReceive');
  const content = declaration.take(/\.xslt?$/, (file) => {
    const stylesheet = project.reading.source.xml(file);
    const position = documentOf('', () => project.shapeOf(context));
    if (!stylesheet) return undefined;
    const { elementName } = project.describe(context, 'rootElement');
    const read = readStylesheet(stylesheet, expressions, position, elementName);
    return { ...read, undeclared: undeclaredIn(stylesheet, expressions) };
  });
  return declaration.finish('map', displayName(target?.declaration) ?? displayName(element), {
    fault: childText(target?.port, 'role') === 'fault' ? (childText(target?.port, 'subRole') ?? 'fault') : undefined,
    source: isTrigger ? undefined : displayName(origin),
    ...content,
  });
}

const readNotification: Reader = (declaration, name) => {
  const { source } = declaration.project.reading;
  const parameters = new Map(declaration.namedExpressions().map(({ role, value }) => [role, value]));
  const templates = new Map(
    declaration.takeAll(
      /\/notification_\w+\.data$/,
      (file) => [baseName(file).slice(13, -5), source.text(file)] as const,
    ),
  );
  const content: StepContent = {};
  for (const part of EMAIL_PARTS) {
    const template = templates.get(part);
    templates.delete(part);
    if (!template?.trim()) continue;
    // The designer wraps each address line in a parameter of its own, which people never see.
    const wrapper = /^\{([A-Z]+_PARAM_\d+)\}$/.exec(template.trim())?.[1];
    content[part] = (wrapper === undefined ? undefined : parameters.get(wrapper)) ?? literal(template);
    if (wrapper) parameters.delete(wrapper);
    if (content[part] === '') delete content[part];
  }
  for (const [part, template] of templates) declaration.settings.set(part, template);
  return declaration.finish('notify', name, { ...content, parameters: sortedRecord(parameters) });
};

const readThrow: Reader = (declaration, name) => {
  const values = new Map(declaration.namedExpressions().map(({ role, value }) => [role, value]));
  const content: StepContent = {};
  for (const [role, key] of Object.entries(FAULT_PARTS)) {
    content[key] = values.get(role) || undefined;
    values.delete(role);
  }
  return declaration.finish('throw', name, { ...content, inputs: record(values) });
};

const readWait: Reader = (declaration, name) => {
  const expression = declaration.expression()?.value;
  const units = Object.entries(WAIT_UNITS).filter(([unit]) => /^\d{1,9}$/.test(declaration.settings.get(unit) ?? ''));
  if (expression || units.length === 0) return declaration.finish('wait', name, { seconds: expression });
  const total = units.reduce((sum, [unit, seconds]) => sum + Number(declaration.takeSetting(unit)) * seconds, 0);
  return declaration.finish('wait', name, { seconds: `=${total}` });
};

/** `UNZIP_INPUT_DIRNAME` becomes `input directory`. */
function stageInputName(role: string): string {
  const words = role
    .toLowerCase()
    .replace(/^[a-z]+_/, '')
    .replaceAll('_', ' ');
  return words.replace('dirname', 'directory').replace('filename', 'file');
}

const readStageFile: Reader = (declaration, name) => {
  const { element, settings } = declaration;
  takeAdapterFiles(declaration);
  const operation = declaration.takeSetting('operation');
  if ([operation, 'ReadWithOutChunk'].includes(settings.get('Operation'))) settings.delete('Operation');
  const inputs = declaration.namedExpressions().filter(({ value }) => value !== '');
  const contexts = { request: contextOf(childOf(element, 'input')), response: contextOf(childOf(element, 'output')) };
  return finishWithShapes(
    declaration,
    'stage-file',
    name,
    contexts,
    operation?.startsWith('Read') ? ['response'] : ['request'],
    {
      operation,
      inputs: record(inputs.map(({ role, value }) => [stageInputName(role), value])),
      samples: takeSamples(declaration),
    },
  );
};

const readSchedule: Reader = (declaration, name) => {
  const parameters: [string, Value][] = [];
  const descriptions: [string, string][] = [];
  for (const port of select(declaration.element, 'output').filter(
    (output) => childText(output, 'role') === 'variable',
  )) {
    const output = declaration.output(port);
    const parameter = output.expression();
    if (!parameter) continue;
    // The default is stored where a branch has its label.
    const value =
      parameter.value ||
      output.expressions.read(parameter.label ?? '', prefixesOf(parameter, declaration.project.prefixes)).value;
    parameters.push([parameter.variable ?? '', value]);
    if (parameter.description) descriptions.push([parameter.variable ?? '', parameter.description]);
  }
  const own = declaration.expression()?.value || undefined;
  return declaration.finish('schedule', name, {
    parameters: sortedRecord(parameters),
    descriptions: sortedRecord(descriptions),
    inputs: compact({ value: own as Value }),
  });
};

const readForEach: Reader = (declaration, name) => {
  const loop = declaration.expression();
  return declaration.finish('for-each', name, { over: loop?.value, as: loop?.variable && `$${loop.variable}` });
};

const readStitch: Reader = (declaration, name) => {
  const { source } = declaration.project.reading;
  const statements = declaration.take(/\/stitch\.json$/, (file) =>
    readStatements(source.json(file), declaration.expressions),
  );
  return declaration.finish('stitch', name, { statements });
};

/** The reader of each element of the orchestration that stands for one processor. */
export const ACTION_READERS: ReadonlyMap<string, Reader> = new Map<string, Reader>([
  ['transformer', readMap],
  ['notification', readNotification],
  ['throw', readThrow],
  ['wait', readWait],
  ['stageFile', readStageFile],
  ['scheduleReceive', readSchedule],
  ['for', readForEach],
  ['stitch', readStitch],
  ['while', (action, name) => action.finish('while', name, { condition: action.expression()?.value })],
  ['activityStreamLogger', (action, name) => action.finish('log', name, { message: action.expression()?.value })],
  ['callout', (action, name) => action.finish('javascript', name, { function: action.takeSetting('operation') })],
  ['parallel', (action, name) => action.finish('parallel', name)],
  ['parallelBranch', (action, name) => action.finish('branch', name)],
  ['agent', (action, name) => action.finish('agent', name)],
  ['template', (action, name) => action.finish('template', name)],
  ['memory', (action, name) => action.finish('memory', name)],
]);
