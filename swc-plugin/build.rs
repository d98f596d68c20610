//! Parses the inline helpers ahead of time, which keeps SWC's parser, 600 kB, out of the plugin.

use std::{env, error::Error, fs, path::Path};

use swc_core::{
    common::{
        BytePos, DUMMY_SP, Span,
        plugin::serialized::{PluginSerializedBytes, VersionedSerializable},
    },
    ecma::{
        parser::{Parser, StringInput, Syntax},
        visit::{VisitMut, VisitMutWith},
    },
};

const SCRIPTS: &str = "inline-runtime.generated.txt";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={SCRIPTS}");
    if env::var("CARGO_CFG_TARGET_ARCH")? == "wasm32" {
        // Decoding and visiting recurse, and a sum of 1,000 terms overflows the default of 1 MB.
        println!("cargo::rustc-link-arg=-zstack-size=16777216");
        // Growing costs a system call each time, and memory that is never touched costs nothing.
        println!("cargo::rustc-link-arg=--initial-heap=33554432");
        // For scripts/wasm/defer-data.js.
        println!("cargo::rustc-link-arg=--emit-relocs");
    }

    let scripts = fs::read_to_string(SCRIPTS)?;
    let trees: Vec<_> = scripts.lines().skip(1).map(encode).collect::<Result<_, _>>()?;
    let [declaration, global_object, modules @ ..] = &trees[..] else {
        return Err(format!("{SCRIPTS} is cut short. Run npm run generate.").into());
    };
    let constants = format!(
        "const DECLARATION: &[u8] = {declaration};
         const GLOBAL_OBJECT: &[u8] = {global_object};
         static MODULES: &[&[u8]] = &[{}];",
        modules.join(",")
    );
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("runtime.rs"), constants)?)
}

/// The script's tree, encoded as the host encodes one, in a byte string literal.
fn encode(code: &str) -> Result<String, Box<dyn Error>> {
    let input = StringInput::new(code, BytePos(1), BytePos(1 + u32::try_from(code.len())?));
    let parsed = Parser::new(Syntax::default(), input, None).parse_script();
    let mut script = parsed.map_err(|why| why.kind().msg())?;
    script.visit_mut_with(&mut WithoutPositions);
    let bytes = PluginSerializedBytes::try_serialize(&VersionedSerializable::new(script))?;
    Ok(format!("b\"{}\"", bytes.as_slice().escape_ascii()))
}

/// They would point into the user's file.
struct WithoutPositions;

impl VisitMut for WithoutPositions {
    fn visit_mut_span(&mut self, span: &mut Span) {
        *span = DUMMY_SP;
    }
}
