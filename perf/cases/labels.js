const MEASURES = ['Revenue', 'Margin', 'Returns', 'Visitors', 'Backlog'];
const REGIONS = ['North', 'South', 'East', 'West', 'Central', 'Online', 'Export'];

/** Such as `Revenue North: 104729`. No two numbers give the same label. */
export const label = (number) =>
  `${MEASURES[number % MEASURES.length]} ${REGIONS[number % REGIONS.length]}: ${104729 + number}`;

let lastNumber = 0;

/** A label that no case has drawn before. */
export const newLabel = () => label(++lastNumber);
