import { once, type Path } from '../base/data';
import type { Integration, Step, Value } from '../flow/model';
import type { StepSite } from '../flow/steps';
import { tokensOf } from '../flow/values';
import type { Token } from '../xpath/tokens';
import { eachText, fieldAt } from './texts';

/** A literal or an expression, and where it stands. */
export interface ValueSite {
  value: Value;
  /** From the top of the flow. */
  path: Path;
  /** The step's key that holds it: `fields`, `set`, `condition`, `settings`… */
  section: string;
  /** The target field, variable or setting. */
  field: string;
  integration: Integration;
  /** Absent for the integration's tracking fields. */
  owner?: StepSite;
  /** A literal is one string token. */
  tokens(): Token[];
}

const VALUE_SECTIONS = new Set(
  `when connection tracking parameters fields xslt set statements condition over seconds message code reason details
   unless from to cc bcc subject body inputs settings`.split(/\s+/),
);

/** Within lists, some keys name or describe a thing and hold no value. */
function holdsValue(path: Path): boolean {
  const [section] = path;
  const key = String(path.at(-1));
  if (section === 'tracking') return key === 'value';
  if (section === 'set') return key.startsWith('$');
  if (section === 'statements') return path.length === 3;
  return (section !== 'fields' && section !== 'xslt') || (key !== 'variable' && key !== 'xsl');
}

export function valueSitesOf(integration: Integration, integrationPath: Path, steps: StepSite[]): ValueSite[] {
  const sites: ValueSite[] = [];
  const collect = (holder: Step, holderPath: Path, owner?: StepSite): void => {
    const sections = Object.entries(holder).filter(([key]) => VALUE_SECTIONS.has(key));
    eachText(Object.fromEntries(sections), (value, path, isKey) => {
      if (isKey || !holdsValue(path)) return;
      sites.push({
        value,
        path: [...holderPath, ...path],
        section: String(path[0]),
        field: fieldAt(holder, path),
        integration,
        owner,
        tokens: once(() => tokensOf(value)),
      });
    });
  };
  collect({ tracking: integration.tracking }, integrationPath);
  for (const site of steps) collect(site.step, site.path, site);
  return sites;
}
