fn main() {
    // Decoding and visiting recurse, and a sum of 1,000 terms overflows the default of 1 MB.
    if std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32") {
        println!("cargo::rustc-link-arg=-zstack-size=16777216");
    }
    println!("cargo::rerun-if-changed=build.rs");
}
