import { maxBytes } from '../../archive/limits';
import { once } from '../../base/data';
import type { Git } from '../run';
import { describeBuild } from './build';
import { findCacheFolder } from './location';
import { orNothing, Store } from './store';

const build = once(describeBuild);

/** The cache of the repository that `git` runs in, if it has one that can be used. */
export function openCache(git: Git): Store | undefined {
  return orNothing(() => {
    const folder = findCacheFolder(git);
    if (folder === undefined || build() === undefined) return undefined;
    // Under a lower limit, an export that was read before must now be refused.
    return Store.open(folder, `${maxBytes()} ${build()}`);
  });
}
