import { kindOf, nameOf } from '../src/flow/steps';
import { defineRule } from '../src/lint/rule';
import { isFullyRead } from '../src/lint/variables';

/** Fields that OIC adds to a request of its own accord, and that may stay empty. */
const BUILT_IN_FIELD = /(?:^|\/)(?:ConnectivityProperties|HTTPHeaders|StandardHttpHeaders)\b/i;

export default defineRule({
  id: 'empty-map',
  level: 'info',
  description: 'A map fills no field of a request that has fields.',
  remedy: 'Open the map and fill the fields that the target needs.',
  step({ step, kind, siblings, path, integration }, { model, report, stepsOf }) {
    if (kind !== 'map' || step.fields?.length || step.xslt?.length || step.files) return;
    const target = siblings[Number(path.at(-1)) + 1];
    if (!target || kindOf(target) !== 'invoke' || nameOf(target) !== step.map) return;
    const fields = Object.keys(model.shapesOf(target)?.request ?? target.request ?? {});
    if (fields.some((field) => !BUILT_IN_FIELD.test(field)) && isFullyRead(model, integration, stepsOf(integration))) {
      report({ at: step, message: `The map fills no field, so ${step.map} gets an empty request.` });
    }
  },
});
