import { groupBy, once } from '../../base/data';
import type { PossibleUse } from '../../estate/uses';
import type { Flow, Step } from '../../flow/model';
import { allSteps, labelOf, type StepSite } from '../../flow/steps';
import { renderFlow } from '../../flow/yaml';
import type { Finding } from '../../lint/finding';
import { locate } from '../../lint/locate';
import { digestRemover, flowToShare } from '../../secrets/without-digests';

/** An id for each step of a drawing, and for a finding or a use that of its step. */
export class StepAnchors {
  /** By the steps that are drawn, which are copies where they held a digest. */
  private readonly ids: Map<Step, string>;
  private readonly sites: (StepSite & { id: string })[];
  private readonly shareable: (text: string) => string;
  private readonly rendered = once(() => renderFlow(this.flow));
  private readonly byPlace = once(() =>
    groupBy(this.sites, ({ path }) => this.shareable(locate(this.flow, path).step)),
  );

  constructor(private readonly flow: Flow) {
    this.sites = allSteps(flow).map((site, index) => ({ ...site, id: `step-${index + 1}` }));
    this.ids = new Map(allSteps(flowToShare(flow)).map(({ step }, index) => [step, this.sites[index]!.id]));
    this.shareable = digestRemover([flow]);
  }

  ofStep(step: Step): string | undefined {
    return this.ids.get(step);
  }

  /** Steps may share a name, so the line tells them apart. A finding about a shared part has no step. */
  ofFinding({ step, line }: Pick<Finding, 'step' | 'line'>): string | undefined {
    return this.byPlace()
      .get(step)
      ?.findLast(({ path }) => this.rendered().lineOf(path) <= line)?.id;
  }

  /** The first step of that name. */
  ofUse({
    integration: code,
    version,
    step: label,
  }: Pick<PossibleUse, 'integration' | 'version' | 'step'>): string | undefined {
    const isMeant = ({ integration, step }: StepSite): boolean =>
      integration.integration === code && integration.version === version && this.shareable(labelOf(step)) === label;
    return this.sites.find(isMeant)?.id;
  }
}
