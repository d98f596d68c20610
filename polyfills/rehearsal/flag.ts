/**
 * Each module that depends on this is built twice. Its twin, whose name ends in `-rehearsed`, passes
 * over the engine's own. Use it only as the whole test of an `if` or of a conditional expression: the
 * build keeps one branch, and takes all imports from this folder out of the ordinary module.
 */
export declare const IS_REHEARSAL: boolean;
