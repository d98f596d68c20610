/** "25,000". `toLocaleString` would load ICU's data, which takes a build 15 ms. */
export const grouped = (number: number): string => String(number).replace(/\B(?=(\d{3})+$)/g, ",");
