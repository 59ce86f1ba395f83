import type { XmlElement } from '../../archive/xml/element';
import { STEP_NAMESPACE } from '../noise/schemas';

/** What an adapter appends to a step's name to name the outermost elements of its messages, and their types. */
const SUFFIX =
  /^(?:_REQUEST|_RESPONSE)?(?:Request|Response|Select(?:_\w{1,200})?|(?:Input|Output)?(?:Collection)?)(?:Type)?$/;

/** Reads a schema as if its step had always had one name. */
export interface Renaming {
  /** In a text: the namespaces and file names that were made from the step's name. */
  plain(text: string): string;
  /** Of what the WSDL declares: a message, a port type, a partner link and so on. */
  wsdlName(name: string): string;
  /** Of a SOAP action or an operation that is no address. */
  action(action: string): string;
  /** Of a type or element at the top of a schema in this namespace. A field deeper down is someone's data. */
  globalName(name: string, namespace: string): string;
}

/** The name that a step had when its WSDL was written, which a later rename may have left as it was. */
export function generatedNameOf({ name, attributes: { targetNamespace = '' } }: XmlElement): string {
  const isGenerated = name === 'definitions' && targetNamespace.search(STEP_NAMESPACE) === 0;
  return (isGenerated && /\/([\w-]+)_REQUEST$/.exec(targetNamespace.slice(-200))?.[1]) || '';
}

/** @param names Those that the step has had, the present one first. */
export function renaming([present = '', ...others]: readonly string[]): Renaming {
  const longestFirst = [present, ...others].filter(Boolean).sort((a, b) => b.length - a.length);
  const atStart = (text: string, isSuffix: (rest: string) => boolean): string => {
    const name = longestFirst.find((it) => text.startsWith(it) && isSuffix(text.slice(it.length)));
    return name === undefined ? text : present + text.slice(name.length);
  };
  const segment = (text: string): string => atStart(text, (rest) => /^$|^[_#]/.test(rest));
  /** Anywhere in a text, as in `Calculator_Add_REQUEST` and `output_Add_result`. */
  const between = (text: string, lead: string, trail: string): string => {
    const name = longestFirst.find((it) => text.includes(lead + it + trail));
    return name === undefined ? text : text.replaceAll(lead + name + trail, () => lead + present + trail);
  };
  const plain = (text: string): string =>
    between(
      atStart(text, (rest) => /^\.(?:xsd|wsdl)$/.test(rest)),
      '',
      '_REQUEST',
    ).replace(STEP_NAMESPACE, (namespace) => namespace.split('/').map(segment).join('/'));
  return {
    plain,
    wsdlName(name) {
      // A partner link has it in lower case.
      const lower = longestFirst.find((it) => name.startsWith(`${it.toLowerCase()}_`) && !name.startsWith(it));
      const cased = lower === undefined ? name : present + name.slice(lower.length);
      return between(
        atStart(plain(cased), (rest) => !/^[a-z]/.test(rest)),
        'output_',
        '_',
      );
    },
    action: (action) => atStart(action, (rest) => SUFFIX.test(rest)),
    globalName(name, namespace) {
      // The result of a JavaScript call.
      if (name.startsWith('output_')) return between(name, 'output_', '_');
      return namespace.search(STEP_NAMESPACE) === 0 ? atStart(name, (rest) => rest !== '' && SUFFIX.test(rest)) : name;
    },
  };
}
