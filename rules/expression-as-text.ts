import { shorten } from '../src/base/text';
import { defineRule } from '../src/lint/rule';

/** A variable, the prefix of its first step, and the rest of a path. */
const PATH = /\$([A-Za-z_][\w.-]{0,100})\/(\w{1,20}:)?[A-Za-z_@][\w./:@-]{0,300}/g;

export default defineRule({
  id: 'expression-as-text',
  level: 'warn',
  description: "A variable's path stands in quotes or in an e-mail's text, so it is sent as it stands.",
  remedy: 'Take the path out of the quotes. In an e-mail, add a parameter for it and write {name} in the text.',
  value(site, { analysis, report }) {
    if (!site.value.includes('$')) return;
    for (const [path, name, prefix] of analysis.literalsIn(site).flatMap(({ text }) => [...text.matchAll(PATH)])) {
      const variable = analysis.variable(name!);
      // `$HOME/in` is a folder, and text beside the variable's own value is its label.
      if (!variable && !prefix?.startsWith('ns') && !name!.endsWith('FaultObject')) continue;
      if (variable && analysis.readsOf(site).some((read) => analysis.variableOf(read) === variable)) continue;
      const evidence = path.replace(/[.:/-]$/, '');
      report({ at: site, evidence, message: `The text ${shorten(evidence)} is sent as it stands, not its value.` });
    }
  },
});
