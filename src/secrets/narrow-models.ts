import type { ExportModel } from '../flow/export-model';

/**
 * Each model's twin under the narrow mask, which leaves some secrets in. It serves to match an ignore file's entries and
 * must reach no report, so it is no part of the public model.
 */
export const NARROW_MODELS = new WeakMap<ExportModel, () => ExportModel>();
