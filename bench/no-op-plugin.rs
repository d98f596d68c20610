//! What any plugin costs that is written as SWC's manual says.
#![allow(unsafe_code)]

use swc_core::{
    ecma::ast::Program,
    plugin::{plugin_transform, proxies::TransformPluginProgramMetadata},
};

#[plugin_transform]
fn no_op(program: Program, _: TransformPluginProgramMetadata) -> Program {
    program
}
