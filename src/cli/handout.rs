//! `evenpace handout`: a whole lesson as one HTML file.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use clap::Args;

use super::{output, source};
use crate::error::{Error, Result};
use crate::import;
use crate::lesson::Lesson;
use crate::lesson::handout::{Printing, article, document};

const FONT: &[u8] = include_bytes!("../../www/fonts/stix-two-math.woff2");

#[derive(Args)]
pub struct HandoutArgs {
    /// A lesson's Markdown file, or the name of a lesson that comes with Evenpace, such as "lecture"
    lesson: PathBuf,
    /// Write to FILE.html, instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Print each step as a slide, one to a page
    #[arg(long)]
    slides: bool,
    /// Give the answer under each question
    #[arg(long)]
    answers: bool,
    /// Draw the figures without colour
    #[arg(long)]
    grey: bool,
    /// The address of the page that the links lead to
    #[arg(long, value_name = "URL", default_value = "evenpace.html")]
    site: String,
}

pub fn handout(args: &HandoutArgs) -> Result<bool> {
    if let Some(path) = &args.output {
        output::kind_of(path, [("html", ()), ("htm", ())])?;
    }
    if args.site.contains('#') {
        return Err(Error::invalid(
            "--site takes the page's address without a \"#\" and what follows it",
        ));
    }
    let course = Lesson::course()?;
    let lesson = match Lesson::named(&args.lesson.to_string_lossy(), &course) {
        Ok(built_in) if !args.lesson.is_file() => Rc::new(built_in.clone()),
        _ => {
            let (name, bytes) = source::read_bytes(&args.lesson);
            let folder = args.lesson.parent().unwrap_or(Path::new(""));
            let beside = |path: &str| {
                Some(folder.join(path))
                    .filter(|file| file.is_file())
                    .and_then(|file| source::read_bytes(&file).1.ok())
            };
            let read = bytes.and_then(|bytes| {
                Lesson::checked(&Lesson::with_pictures(&import::decode(&bytes)?, beside)?)
            });
            read.map_err(|error| error.within(name))?
        }
    };
    let printing = Printing { answers: args.answers, grey: args.grey, slides: args.slides };
    let body = article(&lesson, printing, &args.site)?;
    let file = document(&lesson.title, &body, Some(&BASE64.encode(FONT)));
    match &args.output {
        Some(path) => output::save(path, |out| out.write_all(file.as_bytes()))?,
        None => output::print(|out| out.write_all(file.as_bytes()))?,
    }
    Ok(true)
}
