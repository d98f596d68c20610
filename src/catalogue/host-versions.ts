/**
 * The oldest release of each host that its entry works with. The ranges of our peers are open, as a
 * package manager would hold them against a copy that some other tool has brought.
 */
export const OLDEST_HOSTS = {
  "@babel/core": "7.22.0",
  "@rspack/core": "1.0.0",
  "@swc/core": "1.3.0",
  "@swc/jest": "0.2.20",
  bun: "1.2.22",
  esbuild: "0.18.0",
  next: "14.0.0",
  rolldown: "1.0.0",
  rollup: "3.1.0",
  vite: "4.0.0",
  webpack: "4.0.0"
};

export type HostName = keyof typeof OLDEST_HOSTS;
