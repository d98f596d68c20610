import { mount } from "./page.js";

export * from "./toolbox.js";

// With no page, as in Node, the bundle only offers its functions.
if (typeof document !== "undefined") mount();
