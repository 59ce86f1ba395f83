/** A parsed element as plain data, with the prefixes that it declares. */
export function treeOf({ name, namespace, attributes, content, children, prefixes }, inherited) {
  return {
    name,
    namespace,
    attributes: Object.entries(attributes),
    prefixes: prefixes === inherited ? [] : Object.entries(prefixes),
    children: children.map((child) => content.indexOf(child)),
    content: content.map((node) => (typeof node === 'string' ? node : treeOf(node, prefixes))),
  };
}
