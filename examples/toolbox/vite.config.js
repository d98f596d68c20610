import { babel } from "@rollup/plugin-babel";
import path from "node:path";

export default {
  root: import.meta.dirname,
  plugins: [babel({ babelHelpers: "bundled", cwd: path.join(import.meta.dirname, "../..") })],
  build: {
    outDir: "dist/vite",
    lib: { entry: "src/main.js", name: "toolbox", formats: ["iife"], fileName: () => "toolbox.js" },
    // Vite's defaults would write newer syntax into Babel's ES5.
    minify: "terser",
    terserOptions: { ecma: 5 },
    rolldownOptions: { output: { generatedCode: { preset: "es5", symbols: false } } }
  }
};
