import type { Path } from '../base/data';
import { kindOf, nameOf } from '../flow/steps';
import type { Level } from './finding';
import { listOf, matchesWildcard, regexOf } from './patterns';
import { defineRule, type Report, type Rule } from './rule';
import { eachText, fieldAt, ownContent, shorten } from './texts';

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
  text: string;
  path: Path;
}

const PARTS = { connection: 'connections', lookup: 'lookups', library: 'libraries' } as const;

function fieldsOf(thing: object, path: Path, own: Record<string, string | undefined>): Field[] {
  const fields = Object.entries(own).flatMap(([name, text]) => (text === undefined ? [] : [{ name, text, path }]));
  eachText(ownContent(thing), (text, inner, isKey) => {
    const isOwn = inner.length === 1 && Object.values(own).includes(text);
    if (!isKey && !isOwn) fields.push({ name: fieldAt(thing, inner), text, path: [...path, ...inner] });
    else if (!isKey && !Object.hasOwn(own, inner[0]!)) fields.push({ name: String(inner[0]), text, path });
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
    const reported = new Set<string>();
    for (const { name, text, path: at } of tested) {
      const evidence = forbidden?.exec(text)?.[0];
      const fault =
        evidence !== undefined
          ? `holds "${shorten(evidence)}", which is forbidden`
          : required && definition.field && !required.test(text) && `does not match ${definition.require}`;
      if (!fault || reported.has(at.join())) continue;
      reported.add(at.join());
      report({ at, evidence, message: message ?? `${name || 'The value'} ${fault}.` });
    }
  };

  return defineRule({
    id,
    level: definition.level ?? 'warn',
    description: definition.description ?? message ?? "A rule from the team's config.",
    remedy: remedy ?? "Change it to follow the team's rule.",
    export({ flow, report }) {
      for (const [kind, section] of Object.entries(PARTS)) {
        for (const [code, part] of Object.entries(selected.has(kind) ? (flow[section] ?? {}) : {})) {
          check(fieldsOf(part, [section, code], { code }), [section, code], report);
        }
      }
    },
    integration(integration, { flow, report }) {
      if (!selected.has('integration')) return;
      const path = ['integrations', flow.integrations.indexOf(integration)];
      check(fieldsOf(integration, path, { code: integration.integration }), path, report);
    },
    step({ step, kind, path, parents }, { report }) {
      if (!selected.has(kind) && !selected.has('step')) return;
      const fields = fieldsOf(step, path, { name: nameOf(step) });
      const around = { name: 'inside', text: parents.map(kindOf).join(' > '), path };
      const isAsked = definition.field === 'inside' || conditions.some(({ name }) => name === 'inside');
      check(isAsked ? [...fields, around] : fields, path, report);
    },
  });
}
