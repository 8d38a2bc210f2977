//! Opening a file, and reading it again in another way.

use std::rc::Rc;

use super::{Message, Playground, Work, jobs};
use crate::error::{ErrorKind, Result};
use crate::format::{self, Format, Options};
use crate::words::excerpt;

#[derive(Clone, Debug)]
pub struct File {
    name: Rc<str>,
    bytes: Rc<[u8]>,
    /// Once it has been read, the format that it was read in.
    pub format: Option<Format>,
    /// As it was typed.
    pub time_unit: String,
    /// The reading that may have been meant instead.
    pub alternative: Option<Format>,
}

impl File {
    pub fn new(name: &str, bytes: &[u8]) -> Self {
        Self {
            name: name.into(),
            bytes: bytes.into(),
            format: None,
            time_unit: String::new(),
            alternative: None,
        }
    }

    pub fn read_as(&self, format: Format) -> Self {
        let time_unit = if format.has_times() { self.time_unit.clone() } else { String::new() };
        Self { format: Some(format), time_unit, alternative: None, ..self.clone() }
    }
}

impl Playground {
    /// Whether that succeeds or not, the file stays at hand until the next edit.
    pub(super) fn open(&mut self, mut file: File) -> Result<()> {
        let name = excerpt(&file.name, 60);
        self.file = None;
        if format::is_a_lesson(&file.name) {
            return format::decode(&file.bytes)
                .and_then(|text| self.open_lesson(&text, 0))
                .map_err(|error| error.within(name));
        }
        let opened = self.open_process(&mut file, &name);
        match &opened {
            Ok(()) => {}
            // What is not text cannot be read in another way either.
            Err(error) if error.kind() == ErrorKind::NotText => {
                return Err(error.clone().within(name));
            }
            Err(_) => {
                file.format = file.format.or_else(|| Format::of_contents(&file.name, &file.bytes))
            }
        }
        self.file = Some(file);
        opened.map_err(|error| error.within(name))
    }

    /// A process keeps the scheme on show, with automatic settings: the old ones suited another.
    fn open_process(&mut self, file: &mut File, name: &str) -> Result<()> {
        let time_unit = Some(file.time_unit.trim())
            .filter(|unit| !unit.is_empty())
            .map(Options::parse_time_unit);
        let options =
            Options { format: file.format, time_unit: time_unit.transpose()?, in_page: true };
        let mut reading = format::read(&file.name, &file.bytes, options)?;
        reading.scenario = reading.scenario.taped(jobs::STEPS_AT_ONCE)?;
        self.leave_lessons();
        self.findings = None;
        let mut notice = format!("Read {name} {reading}");
        if !reading.is_a_scenario && self.work.scenario.settings.iter().next().is_some() {
            notice += " The settings are automatic again.";
        }
        let scheme = match (reading.scenario.program(), self.program()) {
            _ if reading.is_a_scenario => reading.scenario.scheme,
            (Some(program), None) => program.language.definition().usual_scheme,
            _ => self.work.scenario.scheme,
        };
        self.start_over(Work { scenario: reading.scenario.under(scheme), example: None })?;
        (self.options.log, self.options.windows) = (None, [None; 2]);
        let warning = self.message.replace(Message::Notice(notice));
        if let Some(Message::Notice(warning)) = warning {
            self.add_notice(&warning);
        }
        (file.format, file.alternative) = (Some(reading.format), reading.alternative);
        Ok(())
    }
}
