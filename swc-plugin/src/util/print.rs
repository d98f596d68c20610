use std::io::Write;

use swc_core::common::errors::HANDLER;

/// In two ways, as @swc/core drops warnings, and Rspack what a plugin writes to a stream.
pub fn print(message: &str) {
    let line = format!("string-ponyfills: {message}\n");
    _ = std::io::stderr().write_all(line.as_bytes());
    HANDLER.with(|handler| handler.warn(line.trim_end()));
}
