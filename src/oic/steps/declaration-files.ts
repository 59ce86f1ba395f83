import { folderOf, inFolder } from '../../archive/entries';
import type { XmlElement } from '../../archive/xml/element';
import type { Project } from '../integration/project';
import { isNoiseFile } from '../noise/files';
import { isSchemaFile } from '../schemas/schema-files';

export const PROMPT_FILE = /\.(?:txt|jq|template)$/;
/** Old exports that OIC itself wrote declare these and leave them out. */
const MAY_BE_OMITTED = /(?:\.wadl|\/ICSFault\.xsd)$/;

/** The files that belong to an application or processor, or to the `part` that is one of its outputs. Noise is left out. */
export function filesOfDeclaration(
  project: Project,
  element: XmlElement,
  part: XmlElement,
): { present: string[]; missing: string[] } {
  const { source } = project.reading;
  const declared = project.declaredFiles(part);
  const neighbours = [...new Set(declared.map(folderOf))].flatMap((folder) =>
    folder.includes('/resourcegroup_') ? source.under(folder) : [],
  );
  // Prompts and imported schemas are often in a folder that project.xml does not declare.
  const inOwnFolder =
    part === element ? source.under(inFolder(project.folder, `resources/${element.attributes.name}`)) : [];
  const mayBeUndeclared = (file: string): boolean =>
    PROMPT_FILE.test(file) || isSchemaFile(file) || source.coverage.get(file) === 'noise';
  const undeclared = inOwnFolder.filter(
    (file) => !project.groups.has(folderOf(file)) && source.under(folderOf(file)).every(mayBeUndeclared),
  );

  const all = [...new Set([...declared, ...neighbours, ...undeclared])];
  return {
    present: all.filter((file) => source.has(file) && source.coverage.get(file) !== 'noise'),
    missing: all.filter((file) => !source.has(file) && !MAY_BE_OMITTED.test(file) && !isNoiseFile(file)),
  };
}
