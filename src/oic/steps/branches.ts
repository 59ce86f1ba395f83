import { childOf, childText, type XmlElement } from '../../archive/xml/element';
import { compact } from '../../base/data';
import type { Step } from '../../flow/model';
import type { Declaration } from './declaration';
import { displayName } from '../integration/project-elements';

/** One branch of a switch, without its steps. */
export function readRoute(router: Declaration, port: XmlElement): Step {
  const output = router.output(port);
  const condition = output.expression();
  // A bare `true` is no XPath function, but the designer's mark for Otherwise.
  if (condition?.xpath === 'true') {
    return output.finish('otherwise', /^(?:otherwise|else)?$/i.test(condition.label ?? '') ? null : condition.label);
  }
  return output.finish('when', condition?.value, { name: condition?.label });
}

/** A handler of one named fault, without its steps. */
export function readCatch(declaration: Declaration): Step {
  const { project, element } = declaration;
  const context = childOf(element, 'resourceRef')?.attributes.refUri;
  const owner = project.ownerOf(context);
  const fault =
    project.describe(context, 'wsdlFault').faultName ??
    childText(owner?.port, 'subRole') ??
    project.describe(context, 'rootElement').elementName;
  return declaration.finish('catch', fault, { source: displayName(owner?.declaration) });
}

/** A reply to the trigger's caller, or a fault return. */
export function readReply(application: XmlElement | undefined, port: XmlElement | undefined): Step {
  const name = displayName(application) ?? null;
  if (childText(port, 'role') !== 'fault') return { reply: name };
  return compact({ 'fault-return': name, fault: childText(port, 'subRole') });
}
