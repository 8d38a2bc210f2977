//! Elsewhere than on Unix, a child prints into a pipe, and the console hands it Ctrl-C by itself.

use std::io::{self, PipeReader, Read};
use std::process::{self, Command, ExitStatus};

/// It is read for what it prints, and ended when it is dropped.
pub struct Child {
    process: process::Child,
    printout: PipeReader,
}

impl Child {
    pub(super) fn start(mut command: Command, _on_a_terminal: bool) -> io::Result<Self> {
        let (printout, output) = io::pipe()?;
        Ok(Self { process: command.stdout(output).spawn()?, printout })
    }

    pub fn wait(&mut self) -> io::Result<ExitStatus> {
        self.process.wait()
    }
}

impl Read for Child {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        self.printout.read(bytes)
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}
