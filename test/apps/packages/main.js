// Each entry uses one package, and gives something that can be compared as JSON.
import taskUrl from "./task.js?url&no-inline";

const once = (target, event) => new Promise((resolve) => target.once(event, resolve));

const USES = {
  async "maplibre-gl"() {
    const { Map } = (await import("maplibre-gl")).default;
    const data = {
      type: "Feature",
      properties: { name: "Null Island" },
      geometry: { type: "Point", coordinates: [0, 0] }
    };
    const style = {
      version: 8,
      sources: { places: { type: "geojson", data } },
      layers: [{ id: "dots", type: "circle", source: "places" }]
    };
    const map = new Map({
      container: document.body.appendChild(document.createElement("div")),
      style
    });
    await once(map, "idle");
    return map.querySourceFeatures("places")[0].properties.name;
  },
  async "hls.js"() {
    const { default: Hls } = await import("hls.js/dist/hls.js");
    const urlOf = (...parts) => URL.createObjectURL(new Blob(parts));
    // A silent frame of AAC, after the empty tag that marks raw audio.
    const frame = [255, 241, 80, 64, 1, 191, 252, 0, 200, 0, 128, 35, 128];
    const segment = urlOf(
      new Uint8Array([73, 68, 51, 4, 0, 0, 0, 0, 0, 0, ...Array(90).fill(frame).flat()])
    );
    const hls = new Hls();
    hls.attachMedia(document.createElement("audio"));
    hls.loadSource(
      urlOf(`#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXTINF:2,\n${segment}\n#EXT-X-ENDLIST`)
    );
    await once(hls, Hls.Events.FRAG_PARSED);
    // It turns the worker off if that fails.
    return hls.config.enableWorker;
  },
  async fflate() {
    const { gzip, gunzipSync, strFromU8, strToU8 } = await import("fflate");
    return strFromU8(
      gunzipSync(await new Promise((done) => gzip(strToU8("zipped"), (_, data) => done(data))))
    );
  },
  async comlink() {
    const { wrap } = await import("comlink");
    return wrap(new Worker(new URL("./exposed.js", import.meta.url), { type: "module" })).last(
      "aa"
    );
  },
  async "@vueuse/core"() {
    const { useWebWorkerFn } = await import("@vueuse/core");
    return useWebWorkerFn((text) => text.at(-1)).workerFn("ab");
  },
  "a script by its URL": () =>
    new Promise((resolve) =>
      Object.assign(new Worker(taskUrl), { onmessage: ({ data }) => resolve(data) }).postMessage(
        "ab"
      )
    ),
  async three() {
    const { Color, Vector3 } = await import("three");
    return [new Vector3(3, 0, 4).normalize().x, new Color("teal").getHexString()];
  },
  async mobx() {
    const { computed, observable } = await import("mobx");
    const list = observable([1, 2]);
    return computed(() => list.findLast((item) => item < 2)).get();
  },
  immer: async () => (await import("immer")).produce([{ n: 1 }], (draft) => void draft.at(-1).n++),
  marked: async () => (await import("marked")).parse("# A *title*\n\n- `one`\n- www.example.com"),
  zod: async () => (await import("zod")).z.email().safeParse("nobody").error.issues[0].message,
  "fuse.js": async () =>
    new (await import("fuse.js")).default(["Crème"], { ignoreDiacritics: true }).search("creme"),
  "es-toolkit": async () => (await import("es-toolkit")).camelCase("crème brûlée_x"),
  "date-fns": async () => (await import("date-fns")).format(new Date(2024, 1, 29), "PPPP")
};

const results = {};
for (const [name, use] of Object.entries(USES))
  use()
    .then(
      (result) => (results[name] = result),
      (error) => (results[name] = `failed: ${error}`)
    )
    .then(() => {
      const sorted = Object.entries(results).sort();
      const text = sorted.length === Object.keys(USES).length ? "Finished" : "Waiting";
      document.getElementById("app").textContent =
        `${text} ${JSON.stringify(Object.fromEntries(sorted))}`;
    });
