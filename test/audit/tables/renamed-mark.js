export const options = { targets: "safari 13", exclude: ["marks"] };

const RUNTIME = 'mark({ t: "ponyfill" });';

export const excused = [`${RUNTIME} guard.t(text).replaceAll(1, 2);`];

export const named = [
  "guard.t(text).replaceAll(1, 2);",
  `${RUNTIME} guard.u(text).replaceAll(1, 2);`
];
