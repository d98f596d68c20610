/** `npm test` takes the quick value, and `npm run test:thorough` the other. */
export const byEffort = (quick, thorough) => (process.env.THOROUGH ? thorough : quick);
