//! Frames of pixels as an animated GIF that repeats. Each frame stores only what has changed.

use std::borrow::Cow;
use std::collections::HashMap;

use gif::{DisposalMethod, Encoder, Frame, Repeat};

use crate::error::{Error, ErrorKind, Result};

type Pixel = [u8; 4];

/// The index of a pixel that stays as it was. The other 255 are colours.
const UNCHANGED: u8 = 0;

pub struct Animation {
    encoder: Encoder<Vec<u8>>,
    width: usize,
    previous: Vec<Pixel>,
}

impl Animation {
    pub fn new(width: u32, height: u32) -> Result<Self> {
        let (Ok(columns @ 1..), Ok(rows @ 1..)) = (u16::try_from(width), u16::try_from(height))
        else {
            return Err(Error::invalid(format!("a GIF cannot be {width} by {height} pixels")));
        };
        let mut encoder = Encoder::new(Vec::new(), columns, rows, &[]).map_err(failed)?;
        encoder.set_repeat(Repeat::Infinite).map_err(failed)?;
        // Frames are opaque, so every pixel of the first differs from these.
        let previous = vec![[0; 4]; usize::from(columns) * usize::from(rows)];
        Ok(Self { encoder, width: columns.into(), previous })
    }

    /// Adds a frame of opaque red, green, blue and alpha, row by row.
    pub fn add(&mut self, rgba: &[u8], seconds: f64) -> Result<()> {
        let pixels: &[Pixel] = rgba.as_chunks().0;
        if pixels.len() != self.previous.len() {
            return Err(Error::invalid("the frames of a GIF must have one size"));
        }
        let changed = || pixels.iter().zip(&self.previous).map(|(new, old)| new != old);
        let top = changed().position(|changed| changed).unwrap_or(0) / self.width;
        let bottom = changed().rposition(|changed| changed).unwrap_or(0) / self.width + 1;
        let band = top * self.width..bottom * self.width;
        let pairs = pixels[band.clone()].iter().zip(&self.previous[band]);
        let changes: Vec<_> = pairs.map(|(new, old)| (new != old).then_some(*new)).collect();
        let (palette, indices) = indexed(&changes);
        let frame = Frame {
            // Browsers slow down a frame that is shorter than two hundredths.
            delay: ((100.0 * seconds).round() as u16).max(2),
            dispose: DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            top: top as u16,
            width: self.width as u16,
            height: (bottom - top) as u16,
            palette: Some(palette),
            buffer: Cow::Owned(indices),
            ..Frame::default()
        };
        self.previous.copy_from_slice(pixels);
        self.encoder.write_frame(&frame).map_err(failed)
    }

    pub fn finish(self) -> Result<Vec<u8>> {
        self.encoder.into_inner().map_err(failed)
    }
}

/// The commonest colours make the palette, so that flat areas are exact and only edges are not.
fn indexed(changes: &[Option<Pixel>]) -> (Vec<u8>, Vec<u8>) {
    let runs = || changes.chunk_by(PartialEq::eq).map(|run| (run[0], run.len()));
    let mut table: HashMap<Pixel, usize> = HashMap::new();
    for (pixel, length) in runs() {
        pixel.into_iter().for_each(|pixel| *table.entry(pixel).or_default() += length);
    }
    let mut ranked: Vec<_> = table.iter().map(|(&pixel, &count)| (count, pixel)).collect();
    ranked.sort_unstable();
    let colors: Vec<_> = ranked.iter().rev().take(255).map(|&(_, pixel)| pixel).collect();
    // From here on the table holds each colour's index instead of its count.
    for (pixel, index) in &mut table {
        let distance = |color: &Pixel| -> u32 {
            color.iter().zip(pixel).map(|(a, b)| u32::from(a.abs_diff(*b)).pow(2)).sum()
        };
        *index = (1..).zip(&colors).min_by_key(|(_, color)| distance(color)).map_or(0, |at| at.0);
    }
    let mut indices = Vec::with_capacity(changes.len());
    for (pixel, length) in runs() {
        let index = pixel.and_then(|pixel| table.get(&pixel)).map_or(UNCHANGED, |&at| at as u8);
        indices.resize(indices.len() + length, index);
    }
    let palette =
        [[0; 4]].iter().chain(&colors).flat_map(|&[red, green, blue, _]| [red, green, blue]);
    (palette.collect(), indices)
}

fn failed(fault: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Io, format!("the GIF cannot be written: {fault}"))
}
