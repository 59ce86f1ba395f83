import { descendants, type XmlElement } from '../../archive/xml/element';
import type { StepContent } from '../../flow/model';
import type { Expressions, Position } from '../expressions/expressions';
import { isInstruction, ownAttributes, significant } from './xslt-nodes';
import { TemplateReader, type Focus } from './template-reader';

const MAPPER = 'http://www.oracle.com/xsl/mapper/schemas';

function isMainTemplate(element: XmlElement): boolean {
  return (
    isInstruction(element, 'template') &&
    element.attributes.match?.trim() === '/' &&
    ownAttributes(element).length === 1
  );
}

/** The mapper's list of sources, and its parameter for each. One that is read and absent shows as `undeclared`. */
function isBookkeeping(element: XmlElement): boolean {
  if (element.namespace === MAPPER) return element.name === 'schema';
  return isInstruction(element, 'param') && ownAttributes(element).length === 1 && significant(element).length === 0;
}

/** A stylesheet as target fields and their values. `target` is the position above the target's root element. */
export function readStylesheet(
  stylesheet: XmlElement,
  expressions: Expressions,
  target: Position,
  expectedRoot?: string,
): Pick<StepContent, 'root' | 'fields' | 'xslt'> {
  const reader = new TemplateReader(expressions);
  const focus: Focus = { path: '', target, context: expressions.top, keepsSpace: false };
  if (!isInstruction(stylesheet)) return { fields: reader.items([stylesheet], focus) };

  const main = stylesheet.children.findLast(isMainTemplate);
  const options = ownAttributes(stylesheet).filter(([name, value]) => name !== 'version' || value !== '2.0');
  const xslt = [
    ...(options.length > 0 ? [{ xsl: 'stylesheet', with: reader.options(stylesheet, options, focus).values }] : []),
    ...reader.items(
      stylesheet.children.filter((child) => child !== main && !isBookkeeping(child)),
      focus,
    ),
  ];

  // Every path would start with the root element, so that is left out where there is just one.
  const nodes = main ? significant(main) : [];
  const [leading, root] = [nodes.slice(0, -1), nodes.at(-1)];
  if (typeof root !== 'object' || isInstruction(root) || !leading.every((node) => isInstruction(node, 'variable'))) {
    return { root: nodes.length > 0 ? '(in the fields)' : undefined, fields: reader.items(nodes, focus), xslt };
  }
  const variables = reader.items(leading, focus);
  const { position } = expressions.descend(target, root.name, root.namespace, false);
  const fields = [...variables, ...reader.contentOf(root, { ...focus, target: position })];
  return { root: root.name === expectedRoot ? undefined : root.name, fields, xslt };
}

/** The variables that a map reads with no parameter or variable of that name, so that it cannot run. Call it after reading. */
export function undeclaredIn(stylesheet: XmlElement, { variablesRead, variablesBound }: Expressions): string[] {
  const missing = new Set([...variablesRead].filter((name) => !variablesBound.has(name)));
  const declare = (elements: readonly XmlElement[]): void => {
    for (const element of elements)
      if (isInstruction(element, 'param') || isInstruction(element, 'variable'))
        missing.delete(element.attributes.name ?? '');
  };
  declare(stylesheet.children);
  if (missing.size > 0) declare(descendants(stylesheet));
  return [...missing].sort().map((name) => `$${name}`);
}
