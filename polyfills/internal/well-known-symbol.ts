type Name = "iterator" | "match" | "matchAll" | "replace" | "species" | "split" | "toStringTag";

export default function wellKnownSymbol(name: Name): symbol | false {
  return typeof Symbol === "function" && Symbol[name];
}
