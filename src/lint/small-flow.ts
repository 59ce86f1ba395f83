import { isMap } from '../base/data';
import { messageOf, UserError } from '../base/errors';
import type { ExportModel } from '../flow/export-model';
import { FLOW_FORMAT, type Flow, type Integration, type Step } from '../flow/model';
import { loadModule } from '../platform/load-module';
import { SecretMask } from '../secrets/mask';

/** A list of steps, one integration or a whole flow, as flow.yaml has it: as data, or as the text of that YAML. */
export type SmallFlow = string | Step[] | Partial<Integration> | Partial<Flow>;

/** flow.yaml quotes a literal such as `5`, and people forget to. */
function parsed(text: string): unknown {
  const keepsType = (key: unknown): boolean => key === 'format' || key === 'primary';
  try {
    return loadModule<typeof import('yaml')>('yaml').parse(text, (key, value) =>
      typeof value === 'object' || keepsType(key) ? value : String(value),
    );
  } catch (error) {
    throw new UserError(`the flow is not valid YAML: ${messageOf(error)}`);
  }
}

/** The model of a flow that is written by hand, for tests. It needs no trigger, and its secrets are masked. */
export function modelOf(given: SmallFlow): ExportModel {
  const data = typeof given === 'string' ? parsed(given) : given;
  if (!Array.isArray(data) && !isMap(data))
    throw new UserError('a flow is a list of steps, an integration or a whole flow.');
  const own = (Array.isArray(data) ? { steps: data } : data) as Partial<Integration & Flow>;
  const { integrations = [own], ...parts } = own.steps ? {} : own;
  const flow: Flow = {
    format: FLOW_FORMAT,
    integrations: (own.steps || own.integrations ? integrations : []).map((integration) => ({
      integration: 'SAMPLE',
      version: '01.00.0000',
      steps: [],
      ...integration,
    })),
    ...(parts as Partial<Flow>),
  };
  const nothing = (): undefined => undefined;
  return {
    flow: new SecretMask().apply(flow),
    coverage: new Map(),
    notices: () => [],
    builtInVariables: () => new Set(['self', 'selfProperties', 'GlobalFaultObject', 'CurrentFaultObject']),
    shapesOf: nothing,
    contentOf: nothing,
    hintOf: nothing,
  };
}
