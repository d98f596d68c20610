import { expose } from "comlink";

expose({ last: (text) => text.replaceAll("a", "b").at(-1) });
