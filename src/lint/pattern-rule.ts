import { eachText, valueAt, type Path } from '../base/data';
import { shorten } from '../base/text';
import { fieldAt } from '../flow/field-names';
import { kindOf, ownContent } from '../flow/steps';
import { MARKER, secretsIn } from '../secrets/marker';
import type { Level } from './finding';
import { teamPartsOf } from '../flow/shared-parts';
import { listOf, matchesWildcard, regexOf } from './patterns';
import { defineRule, type Report, type Rule } from './rule';

/** A rule written in the config: it selects things, and requires or forbids a pattern in their fields. */
export interface PatternRule {
  /** Kinds of step, `step` for all of them, or `integration`, `connection`, `lookup` or `library`. */
  select: string | string[];
  /** Field and regular expression. A thing is selected only if each one matches. */
  where?: Record<string, string>;
  /** The field to test, in which `*` stands for anything. By default, every field. */
  field?: string;
  require?: string;
  forbid?: string;
  level?: Level;
  description?: string;
  message?: string;
  remedy?: string;
}

interface Field {
  name: string;
  /** Every secret in it reads the same, so that whether a pattern matches tells nothing of a digest. */
  text: string;
  /** As flow.yaml has it. */
  stored?: string;
  path: Path;
}

/** The texts of a thing. `naming` is the key that holds its name or code, which goes by the field name given. */
function fieldsOf(thing: object, path: Path, naming: Record<string, string> = {}): Field[] {
  const fields: Field[] = [];
  eachText(ownContent(thing), (stored, inner, isKey) => {
    const alias = inner.length === 1 ? (valueAt(naming, inner) as string | undefined) : undefined;
    const text = stored.replace(MARKER, '<secret:ffffffff>');
    if (!isKey) fields.push({ name: alias ?? fieldAt(thing, inner), text, stored, path: [...path, ...inner] });
  });
  return fields;
}

export function patternRule(id: string, definition: PatternRule): Rule {
  const { field = '*', message, remedy } = definition;
  const selected = new Set(listOf(definition.select));
  const conditions = Object.entries(definition.where ?? {}).map(([name, source]) => ({ name, test: regexOf(source) }));
  const [required, forbidden] = [definition.require, definition.forbid].map((source) =>
    source === undefined ? undefined : regexOf(source),
  );

  const check = (fields: Field[], path: Path, report: (report: Report) => void): void => {
    const named = (pattern: string): Field[] => fields.filter(({ name }) => matchesWildcard(name, pattern));
    if (!conditions.every(({ name, test }) => named(name).some(({ text }) => test.test(text)))) return;
    const tested = named(field);
    // With no field named, one match anywhere in the thing is enough.
    const isAbsent = definition.field ? tested.length === 0 : !tested.some(({ text }) => required?.test(text));
    if (required && isAbsent) {
      report({ at: path, message: message ?? `No ${definition.field ?? 'field'} matches ${definition.require}.` });
    }
    for (const { name, text, stored = text, path: at } of tested) {
      const match = forbidden?.exec(text);
      const holdsSecret = match && secretsIn(match[0]).length > 0;
      const evidence = holdsSecret ? stored.slice(match.index, match.index + match[0].length) : match?.[0];
      const fault =
        evidence !== undefined
          ? `holds "${shorten(match![0])}", which is forbidden`
          : required && definition.field && !required.test(text) && `does not match ${definition.require}`;
      if (fault) report({ at, evidence, message: message ?? `${name || 'The value'} ${fault}.` });
    }
  };

  return defineRule({
    id,
    level: definition.level ?? 'warn',
    description: definition.description ?? message ?? "A rule from the team's config.",
    remedy: remedy ?? "Change it to follow the team's rule.",
    export({ flow, report }) {
      for (const { kind, code, part, path } of teamPartsOf(flow)) {
        if (selected.has(kind)) check([{ name: 'code', text: code, path }, ...fieldsOf(part, path)], path, report);
      }
    },
    integration(integration, { flow, report }) {
      if (!selected.has('integration')) return;
      const path = ['integrations', flow.integrations.indexOf(integration)];
      check(fieldsOf(integration, path, { integration: 'code' }), path, report);
    },
    step({ step, kind, path, parents }, { report }) {
      if (!selected.has(kind) && !selected.has('step')) return;
      const fields = fieldsOf(step, path, kind === 'when' ? {} : { [kind]: 'name' });
      const around = { name: 'inside', text: parents.map(kindOf).join(' > '), path };
      const isAsked = definition.field === 'inside' || conditions.some(({ name }) => name === 'inside');
      check(isAsked ? [...fields, around] : fields, path, report);
    },
  });
}
