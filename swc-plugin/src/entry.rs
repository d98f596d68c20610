//! The functions that SWC calls. `#[plugin_transform]` would decode every tree, and could say no
//! more of one from another version than that the plugin failed.
#![allow(unsafe_code)]

use swc_core::{
    common::{
        Mark, SourceMapper,
        errors::{DiagnosticBuilder, Emitter, HANDLER, Handler},
        plugin::{
            PLUGIN_TRANSFORM_AST_SCHEMA_VERSION,
            diagnostics::PluginCorePkgDiagnostics,
            serialized::{PluginSerializedBytes, VersionedSerializable},
        },
    },
    diagnostics::get_core_engine_diagnostics,
    plugin::{
        metadata::TransformPluginMetadataContextKind as Context,
        proxies::{PluginCommentsProxy, PluginSourceMapProxy, TransformPluginProgramMetadata},
    },
};

use crate::transform::{Host, transform};

#[link(wasm_import_module = "env")]
unsafe extern "C" {
    // The host copies the bytes before it returns.
    safe fn __set_transform_result(start: *const u8, length: usize);
    safe fn __set_transform_plugin_core_pkg_diagnostics(start: *const u8, length: usize);
    safe fn __emit_diagnostics(start: *const u8, length: usize);
}

// What the host takes from our functions.
const SUCCESS: u32 = 0;
const FAILURE: u32 = 1;

struct HostEmitter;

impl Emitter for HostEmitter {
    fn emit(&mut self, builder: &mut DiagnosticBuilder<'_>) {
        let diagnostic = VersionedSerializable::new(*builder.diagnostic.clone());
        if let Ok(bytes) = PluginSerializedBytes::try_serialize(&diagnostic) {
            __emit_diagnostics(bytes.as_slice().as_ptr(), bytes.as_slice().len());
        }
    }
}

#[unsafe(no_mangle)]
extern "C" fn __get_transform_plugin_core_pkg_diag() -> u32 {
    let core = get_core_engine_diagnostics();
    let versions = VersionedSerializable::new(PluginCorePkgDiagnostics {
        ast_schema_version: PLUGIN_TRANSFORM_AST_SCHEMA_VERSION,
        pkg_version: core.package_semver,
        git_sha: core.git_sha,
        cargo_features: core.cargo_features,
    });
    let Ok(bytes) = PluginSerializedBytes::try_serialize(&versions) else { return FAILURE };
    __set_transform_plugin_core_pkg_diagnostics(bytes.as_slice().as_ptr(), bytes.as_slice().len());
    SUCCESS
}

/// # Safety
/// `start` and `length` must be those of bytes that stay as they are during the call.
#[unsafe(no_mangle)]
unsafe extern "C" fn __transform_plugin_process_impl(
    start: *const u8,
    length: usize,
    unresolved_mark: u32,
    has_comments: i32,
) -> u32 {
    // SAFETY: the host has written the tree there, and frees it only after the call.
    let encoded = unsafe { std::slice::from_raw_parts(start, length) };
    let metadata = TransformPluginProgramMetadata {
        comments: (has_comments == 1).then_some(PluginCommentsProxy),
        source_map: PluginSourceMapProxy { source_file: Default::default() },
        unresolved_mark: Mark::from_u32(unresolved_mark),
    };
    let host = Host {
        options: metadata.get_transform_plugin_config(),
        filename: metadata.get_context(&Context::Filename),
        cwd: metadata.get_context(&Context::Cwd),
        unresolved_mark: metadata.unresolved_mark,
        comments: metadata.comments,
        file_at: &|position| metadata.source_map.lookup_char_pos(position).file,
    };

    let handler = Handler::with_emitter(true, false, Box::new(HostEmitter));
    let rewritten = HANDLER.set(&handler, || transform(encoded, &host)).unwrap_or_else(|message| {
        // Hosts show a diagnostic as it is, and a failed call as a mismatch of versions.
        handler.err(&format!("string-ponyfills: {message}"));
        None
    });
    let result = rewritten.as_deref().unwrap_or(encoded);
    __set_transform_result(result.as_ptr(), result.len());
    SUCCESS
}
