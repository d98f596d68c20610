//! Trees in CBOR, which is how SWC sends them and takes them back.

use std::convert::Infallible;

use cbor4ii::core::{
    dec::{Decode, Error},
    enc::{Encode, Write},
    utils::SliceReader,
};
use swc_core::ecma::ast::Program;

pub enum Undecodable {
    /// SWC's format ends at 256 lists within each other, as of statements or arguments.
    TooDeep,
    Unknown,
}

pub fn decode<'a, Node: Decode<'a>>(bytes: &'a [u8]) -> Result<Node, Undecodable> {
    Node::decode(&mut SliceReader::new(bytes)).map_err(|why| match why {
        Error::DepthOverflow { .. } => Undecodable::TooDeep,
        _ => Undecodable::Unknown,
    })
}

pub fn encode(program: &Program, expected_size: usize) -> Option<Vec<u8>> {
    let mut output = Output(Vec::with_capacity(expected_size));
    program.encode(&mut output).ok().map(|()| output.0)
}

struct Output(Vec<u8>);

impl Write for Output {
    type Error = Infallible;

    // Most pieces are a byte or three, and copying a slice calls out to the host.
    #[inline(never)]
    fn push(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        const SHORT_PIECE: usize = 16;
        if bytes.len() < SHORT_PIECE {
            bytes.iter().for_each(|byte| self.0.push(*byte));
        } else {
            self.0.extend_from_slice(bytes);
        }
        Ok(())
    }
}
