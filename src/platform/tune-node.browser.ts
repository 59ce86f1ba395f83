import type * as OnNode from './tune-node';

export const tuneNode: typeof OnNode.tuneNode = () => undefined;
