//! The frames that a video encoder gives, as an MP4 file with an index and a duration.

use std::io::Cursor;

use mp4::{AvcConfig, FourCC, Mp4Config, Mp4Sample, Mp4Writer, TrackConfig, Vp9Config};

use crate::error::{Error, ErrorKind, Result};

/// Units of time in a second, which is also that of a track by default.
const TIMESCALE: u32 = 1000;
// The kinds of unit in H.264 that describe the whole stream.
const SEQUENCE_PARAMETERS: u8 = 7;
const PICTURE_PARAMETERS: u8 = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Codec {
    /// Its frames are in the form of the standard's Annex B, and in the order of showing.
    H264,
    Vp9,
}

#[derive(Clone, Copy, Debug)]
pub struct Format {
    pub codec: Codec,
    pub width: u16,
    pub height: u16,
    pub frames_a_second: u32,
}

pub struct Frame {
    pub bytes: Vec<u8>,
    /// A player can start from it.
    pub is_key: bool,
}

pub fn write(format: Format, frames: Vec<Frame>) -> Result<Vec<u8>> {
    let Format { codec, width, height, frames_a_second } = format;
    let track: TrackConfig = match codec {
        Codec::Vp9 => Vp9Config { width, height }.into(),
        Codec::H264 => {
            let find = |kind| {
                let unit = units(&frames.first()?.bytes).find(|unit| kind_of(unit) == kind);
                unit.map(<[u8]>::to_vec)
            };
            // The writer takes the profile and the level from the first four bytes.
            let sequence = find(SEQUENCE_PARAMETERS).filter(|unit| unit.len() >= 4);
            let (seq_param_set, pic_param_set) = sequence
                .zip(find(PICTURE_PARAMETERS))
                .ok_or_else(|| failed("the encoder has not described its frames"))?;
            AvcConfig { width, height, seq_param_set, pic_param_set }.into()
        }
    };
    let brands = [*b"isom", *b"iso2", *b"mp41"].map(FourCC::from);
    let config = Mp4Config {
        major_brand: brands[0],
        minor_version: 0,
        compatible_brands: brands.into(),
        timescale: TIMESCALE,
    };
    let mut file = Mp4Writer::write_start(Cursor::new(Vec::new()), &config).map_err(failed)?;
    file.add_track(&track).map_err(failed)?;
    let duration = TIMESCALE / frames_a_second.max(1);
    for (place, Frame { bytes, is_key }) in (0..).zip(frames) {
        let sample = Mp4Sample {
            start_time: place * u64::from(duration),
            duration,
            rendering_offset: 0,
            is_sync: is_key,
            bytes: if codec == Codec::H264 { with_lengths(&bytes) } else { bytes }.into(),
        };
        file.write_sample(1, &sample).map_err(failed)?;
    }
    file.write_end().map_err(failed)?;
    let mut bytes = file.into_writer().into_inner();
    if codec == Codec::Vp9 {
        leave_colours_to_the_stream(&mut bytes);
    }
    Ok(bytes)
}

/// The writer declares VP9's primaries, transfer and matrix as 0, which Chromium refuses to play.
fn leave_colours_to_the_stream(file: &mut [u8]) {
    const UNSPECIFIED: u8 = 2;
    // The index comes after the frames, which may hold any bytes.
    let record = file.windows(4).rposition(|name| name == b"vpcC");
    if let Some(colours) = record.and_then(|at| file.get_mut(at + 11..at + 14)) {
        colours.fill(UNSPECIFIED);
    }
}

/// A stream puts the bytes 0, 0, 1 before each unit, and may pad it with zeros.
fn units(frame: &[u8]) -> impl Iterator<Item = &[u8]> {
    let marks = frame.windows(3).enumerate().filter(|(_, bytes)| *bytes == [0, 0, 1]);
    let starts = marks.map(|(at, _)| at);
    starts.clone().zip(starts.skip(1).chain([frame.len()])).filter_map(|(start, end)| {
        let unit = frame.get(start + 3..end)?;
        unit.get(..=unit.iter().rposition(|&byte| byte != 0)?)
    })
}

fn kind_of(unit: &[u8]) -> u8 {
    unit.first().map_or(0, |header| header & 0x1f)
}

/// A file puts its length before each unit instead, and has the parameters in its index.
fn with_lengths(frame: &[u8]) -> Vec<u8> {
    let mut sample = Vec::new();
    for unit in units(frame) {
        if ![SEQUENCE_PARAMETERS, PICTURE_PARAMETERS].contains(&kind_of(unit)) {
            sample.extend((unit.len() as u32).to_be_bytes());
            sample.extend(unit);
        }
    }
    sample
}

fn failed(fault: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Io, format!("the video cannot be written: {fault}"))
}
