import { addedBytes, programCalling } from "../scripts/size/bundle.js";
import { ALL_BUT_NORMALIZE, IE11_METHODS } from "../scripts/size/methods.js";
import { drawChart } from "./chart.js";
import { figure, table, times } from "./markdown.js";
import { PEER_RESOLUTION } from "./peers/index.js";
import { median } from "./statistics.js";
import { OURS, plugins, rewriteWith } from "./subjects.js";

/** By subject; undefined where it leaves the calls alone. */
function bytesFor(methods, subjects = plugins) {
  const source = programCalling(methods);
  return Object.values(subjects).map((plugin) => {
    const rewritten = rewriteWith(plugin, source);
    return rewritten.includes("import ")
      ? addedBytes(source, rewritten, PEER_RESOLUTION)
      : undefined;
  });
}

function advantage([ours, ...peers]) {
  const known = peers.filter((bytes) => bytes !== undefined);
  return known.length > 0 ? Math.min(...known) / ours : undefined;
}

export default function bytes() {
  const singles = ALL_BUT_NORMALIZE.map((method) => [method.name, bytesFor([method])]);
  const all = bytesFor(ALL_BUT_NORMALIZE);
  const [plugin, options] = plugins[OURS];
  const [withoutArrays] = bytesFor(ALL_BUT_NORMALIZE, [[plugin, { ...options, arrays: false }]]);
  const [normalize] = bytesFor(IE11_METHODS.filter(({ name }) => name === "normalize"));
  const unorm = addedBytes(
    "export {}; window.run = 0;",
    'import u from "unorm"; window.run = u;',
    PEER_RESOLUTION
  );

  const rowOf = (label, sizes) => [
    label,
    ...sizes.map((size) => figure(size)),
    times(advantage(sizes))
  ];
  const medians = all.map((_, subject) =>
    median(singles.map(([, sizes]) => sizes[subject]).filter(Boolean))
  );
  const medianAdvantage = median(singles.map(([, sizes]) => advantage(sizes)).filter(Boolean));
  const header = ["Bytes", ...Object.keys(plugins), "Smaller peer ÷ ours"];
  const markdown = table(header, [
    ["One method, median", ...medians.map((size) => figure(size)), times(medianAdvantage)],
    rowOf("All methods but `normalize`", all),
    rowOf("The same with `arrays: false`", [withoutArrays, undefined, undefined])
  ]);
  return {
    details: table(
      header,
      singles.map(([name, sizes]) => rowOf(`\`${name}\``, sizes))
    ),
    markdown: `${markdown}\n\nFor \`normalize\`, the \`unorm\` package adds ${times(unorm / normalize)} what ours does.`,
    files: {
      "docs/bytes.svg": drawChart(Object.keys(plugins), [
        ["One method (median)", medians],
        ["All but normalize", all]
      ])
    },
    headlines: [
      ["One method, median (bytes, minified and gzipped)", ...medians.map((size) => figure(size))],
      ["All methods but `normalize` (bytes)", ...all.map((size) => figure(size))]
    ]
  };
}
