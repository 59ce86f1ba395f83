import { baseName, inFolder } from '../../archive/entries';
import { childOf, childText, type XmlElement } from '../../archive/xml/element';
import { parseXml } from '../../archive/xml/parse';
import { compact, isMap, type Data } from '../../base/data';
import type { Notice } from '../../flow/export-model';
import type { Integration } from '../../flow/model';
import { readDeclared } from './globals';
import { digestFiles } from '../file-digest';
import { readFlat } from '../steps/flat';
import { attributesOf, unfamiliar } from '../generic-form';
import { readOrchestration } from '../steps/orchestration';
import { Project, type Reading } from './project';
import { INDENTATION } from '../noise/schemas';
import { withoutAudit } from '../noise/stamps';
import type { Source } from '../source';
import { readUnused } from '../steps/unused';
import { readWired } from '../steps/wired';

const HEADER = ['projectCode', 'projectVersion', 'projectName', 'projectDescription', 'icsflow'];
const DIAGNOSTICS = ['percentComplete', 'projectHasErrors', 'projectHasWarnings'];
const FLOW_PARTS = ['application', 'processor', 'messageContext', 'commonNamespaceMaps', 'orchestration', 'wire'];
/** The same attribute has one name in an .iar and another in a .car. */
const ATTRIBUTE_NAMES = new Map([
  ['project_code', 'code'],
  ['project_name', 'name'],
  ['project_version', 'version'],
  ['project_description', 'description'],
  ['project_type', 'type'],
  ['package_name', 'package'],
]);

const parseProjectXml = (text: string): XmlElement => parseXml(text, INDENTATION);

/** An integration, with what lint may ask about it later. */
export interface ReadIntegration {
  integration: Integration;
  folder: string;
  root?: XmlElement;
  project?: Project;
  notices: Notice[];
}

export function readIntegration(reading: Reading, folder: string, file: string): ReadIntegration {
  const { source } = reading;
  const root = source.parsed(file, parseProjectXml);
  if (root) source.claim(file, 'rendered');
  const attributes = readAttributes(source, folder);
  const stated = (key: string): string | undefined =>
    (typeof attributes.get(key) === 'string' && (attributes.get(key) as string).trim()) || undefined;
  const [, folderCode = baseName(folder), folderVersion] = /^(.+)_(\d\d\.\d\d\.\d{4})$/.exec(baseName(folder)) ?? [];
  const code = childText(root, 'projectCode') ?? stated('code') ?? folderCode;
  const version = childText(root, 'projectVersion') ?? stated('version') ?? folderVersion;
  const name = childText(root, 'projectName') ?? stated('name');
  const description = childText(root, 'projectDescription') ?? stated('description');

  const flow = childOf(root, 'icsflow');
  const project = flow && new Project(reading, folder, flow);
  const notices = project?.notices ?? [];
  let body: Partial<Integration> = {};
  if (project) body = readBody(project, root!);
  else if (root?.name === 'icsflow') body = { style: 'flat', ...readFlat(source, folder, root, notices) };
  else if (root) body = { other: unfamiliar(root, { children: [...HEADER, ...DIAGNOSTICS] }) };

  const claims = [
    [stated('code'), code],
    [stated('version'), version],
    [folderVersion && folderCode, code],
    [folderVersion, version],
  ];
  const [claimed, actual] = claims.find(([said, fact]) => said !== undefined && said !== fact) ?? [];
  if (claimed)
    notices.push({ kind: 'repacked', text: `project.xml says ${actual}, but its folder or attributes say ${claimed}` });

  const repeated = Object.entries({ code, name, description }).filter(([key, value]) => stated(key) === value);
  const { style, steps = [], 'on-fault': handlers, unused, other, ...declared } = body;
  const integration: Integration = {
    ...compact({ integration: code, version, name: name === code ? undefined : name, description, style }),
    ...compact({
      attributes: attributesOf(
        'integration',
        attributes,
        repeated.map(([key]) => key),
      ),
    }),
    // Schedules are read later. This keeps their place above the steps.
    runs: undefined,
    ...compact(declared),
    steps,
    ...compact({
      'on-fault': handlers,
      unused,
      other: other && withoutAudit(other),
      files: digestFiles(
        source,
        source.unclaimed(folder).filter((stray) => folder !== '' || stray.includes('/')),
      ),
    }),
  };
  return { integration, folder, root, project, notices };
}

function readBody(project: Project, root: XmlElement): Partial<Integration> {
  const orchestration = childOf(project.flow, 'orchestration');
  const steps = orchestration ? readOrchestration(project, orchestration) : { steps: readWired(project) };
  const { other, ...declared } = readDeclared(project);
  project.noteBuiltInVariables();
  const { modelType = 'freeform' } = root.attributes;
  const isFamiliarModel = /^(?:freeform|template|aiagent)$/i.test(modelType);
  return {
    style:
      modelType === 'aiagent'
        ? 'agent'
        : !orchestration && (modelType === 'template' || childOf(project.flow, 'wire'))
          ? 'wired'
          : undefined,
    ...declared,
    ...steps,
    unused: readUnused(project),
    other: {
      ...unfamiliar(root, {
        attributes: ['name', 'version', 'cversion', isFamiliarModel ? 'modelType' : ''],
        children: [...HEADER, ...DIAGNOSTICS],
      }),
      ...unfamiliar(project.flow, {
        attributes: ['name'],
        children: FLOW_PARTS.filter((part) => !orchestration || part !== 'wire'),
      }),
      ...unfamiliar(orchestration, {
        attributes: ['id'],
        children: orchestration?.children.map((child) => child.name),
      }),
      ...other,
    },
  };
}

function readAttributes(source: Source, folder: string): Map<string, Data> {
  const [properties, info] = [inFolder(folder, 'ics_project_attributes.properties'), inFolder(folder, 'info.json')];
  let entries: [string, Data][] = [];
  if (source.has(properties)) {
    // Here `version` is the platform's.
    entries = [...source.properties(properties)].filter(([key]) => key !== 'version');
    source.claim(properties, 'rendered');
  }
  const json = source.has(info) ? source.json(info) : undefined;
  if (isMap(json)) {
    const { properties: inner, ...rest } = json;
    entries = [
      ...entries,
      ...Object.entries(rest),
      ...Object.entries(isMap(inner) ? inner : { properties: inner ?? null }),
    ];
    source.claim(info, 'rendered');
  }
  return new Map(entries.map(([key, value]) => [ATTRIBUTE_NAMES.get(key) ?? key, value]));
}
