import * as flow from 'flow';

export const one = flow.mapTo(1);
