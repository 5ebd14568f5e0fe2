export const firsts = (rows) => rows.invoke('objectAt', 0);
