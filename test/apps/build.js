import path from "node:path";
import { build, createLogger } from "vite";

export const FRAMEWORKS = {
  react: async () => (await import("@vitejs/plugin-react")).default(),
  vue: async () => (await import("@vitejs/plugin-vue")).default(),
  svelte: async () => (await import("@sveltejs/vite-plugin-svelte")).svelte({ configFile: false })
};

/** Builds one app with Vite, and gives what was logged. */
export async function buildApp(name, outDir, { plugins = [], ...options } = {}) {
  const lines = [];
  // Vitest sets another value, with which Vite would bundle the frameworks' development builds.
  process.env.NODE_ENV = "production";
  await build({
    root: path.join(import.meta.dirname, name),
    configFile: false,
    logLevel: "silent",
    customLogger: { ...createLogger("silent"), info: (line) => lines.push(line) },
    plugins: [FRAMEWORKS[name]?.(), plugins],
    build: { outDir, emptyOutDir: true, reportCompressedSize: false, ...options }
  });
  return lines.join("\n");
}
