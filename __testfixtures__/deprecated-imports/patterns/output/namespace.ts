import * as flow from 'flow';

export const one = flow.map(() => 1);
