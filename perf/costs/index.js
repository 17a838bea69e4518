export const COSTS = [];
