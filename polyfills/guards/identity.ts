import identity from "../internal/identity.js";

/** Makes a later compiler keep a temporary's value, where it would read the temporary again. */
export default identity;
