//! Bytes as a link's value: deflated, in URL-safe base64.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::stream::{InflateState, inflate};
use miniz_oxide::{DataFormat, MZFlush, MZStatus};

use crate::error::{Error, Result};
use crate::input_limits;

/// For all the processes in one link. The rest of an address is left for its other keys.
pub const LONGEST: usize = 1_000_000;

/// Too many bytes for an address give `None`.
pub fn pack(bytes: &[u8]) -> Option<String> {
    let effort = if bytes.len() < 1 << 16 { 6 } else { 2 };
    Some(BASE64.encode(compress_to_vec(bytes, effort))).filter(|packed| packed.len() <= LONGEST)
}

pub fn unpack(packed: &str) -> Result<Vec<u8>> {
    let deflated = BASE64.decode(packed.trim_end_matches('=')).map_err(|_| damaged())?;
    // Measured first, so that a short link to a huge text is never expanded.
    let mut bytes = Vec::with_capacity(inflate_in_pieces(&deflated, &mut |_| {})?);
    inflate_in_pieces(&deflated, &mut |piece| bytes.extend(piece))?;
    Ok(bytes)
}

/// Returns the length of all the pieces.
fn inflate_in_pieces(mut deflated: &[u8], take: &mut dyn FnMut(&[u8])) -> Result<usize> {
    let (mut state, mut piece, mut length) =
        (InflateState::new_boxed(DataFormat::Raw), vec![0; 1 << 15], 0);
    while length as u64 <= input_limits::BYTES.most {
        let made = inflate(&mut state, deflated, &mut piece, MZFlush::None);
        deflated = &deflated[made.bytes_consumed..];
        length += made.bytes_written;
        take(&piece[..made.bytes_written]);
        match made.status {
            Ok(MZStatus::StreamEnd) if length as u64 <= input_limits::BYTES.most => {
                return Ok(length);
            }
            Ok(_) if made.bytes_consumed + made.bytes_written > 0 => {}
            _ => return Err(damaged()),
        }
    }
    Err(input_limits::BYTES.overrun("it unpacks to"))
}

fn damaged() -> Error {
    Error::malformed("it is damaged, or was cut short when the link was copied")
}
