import { groupBy, once } from '../base/data';
import { familyOf } from '../diff/file-names';
import type { ExportModel } from '../flow/export-model';
import type { Integration } from '../flow/model';
import { compareVersions } from '../flow/versions';
import type { Predecessor } from '../lint/rule';
import type { ExportRef } from './exports';

/** The exports of a base revision, as the earlier forms of today's. Few of them are ever read. */
export class Predecessors {
  private readonly byPath: Map<string, ExportRef>;
  private readonly byFamily: Map<string, ExportRef[]>;
  private readonly contents = new Map<ExportRef, { code: string; version?: string }[]>();
  private last?: { ref: ExportRef; model(): ExportModel | undefined };

  /** @param gone Those that no longer exist, of which any may have been renamed. */
  constructor(
    all: ExportRef[],
    private readonly gone: ExportRef[],
  ) {
    this.byPath = new Map(all.map((ref) => [ref.path, ref]));
    this.byFamily = groupBy(all, (ref) => familyOf(ref.path));
  }

  /** The exports that a new file may be a later version of. */
  relativesOf(path: string): ExportRef[] {
    return this.byPath.has(path) ? [] : (this.byFamily.get(familyOf(path)) ?? []);
  }

  /** The same integration at its highest version up to the present one, in the same file if that has it. */
  find(path: string, { integration: code, version }: Integration): Predecessor | undefined {
    const best = (refs: ExportRef[]): { ref: ExportRef; version?: string } | undefined =>
      refs
        .flatMap((ref) => this.contentsOf(ref).map((held) => ({ ref, ...held })))
        .filter((held) => held.code === code && compareVersions(held.version, version) <= 0)
        .sort((a, b) => compareVersions(a.version, b.version))
        .at(-1);
    const same = this.byPath.get(path);
    const found = best(same ? [same] : []) ?? best([...this.relativesOf(path), ...this.gone]);
    const model = found && this.modelOf(found.ref);
    const integration = model?.flow.integrations.find((it) => it.integration === code && it.version === found?.version);
    return model && integration && { model, integration };
  }

  private contentsOf(ref: ExportRef): { code: string; version?: string }[] {
    if (!this.contents.has(ref)) {
      const integrations = this.modelOf(ref)?.flow.integrations ?? [];
      this.contents.set(
        ref,
        structuredClone(integrations.map(({ integration: code, version }) => ({ code, version }))),
      );
    }
    return this.contents.get(ref)!;
  }

  private modelOf(ref: ExportRef): ExportModel | undefined {
    const read = (): ExportModel | undefined => {
      try {
        return ref.read();
      } catch {
        // What was unreadable then cannot be mended now. Everything in its successor counts as new.
        return undefined;
      }
    };
    if (this.last?.ref !== ref) this.last = { ref, model: once(read) };
    return this.last.model();
  }
}
