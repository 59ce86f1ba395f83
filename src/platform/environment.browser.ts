import type * as OnNode from './environment';

export const environmentVariable: typeof OnNode.environmentVariable = () => undefined;
