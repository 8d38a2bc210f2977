//! The files that are chosen or dropped, each with its path. A folder gives all those in it.

use gloo_file::File;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::js_sys::{Array, Function, Promise};
use web_sys::{
    DataTransfer, FileList, FileSystemDirectoryEntry, FileSystemEntry, FileSystemFileEntry,
};

use super::browser;
use crate::input_limits::SHEETS;

#[derive(Default)]
pub struct Picked {
    files: Vec<(String, File)>,
    /// They can be asked for only during the drop, and are read later.
    entries: Vec<FileSystemEntry>,
}

impl Picked {
    pub fn of(list: Option<FileList>) -> Self {
        let named = |file: File| {
            let path = browser::member(AsRef::<web_sys::File>::as_ref(&file), "webkitRelativePath")
                .and_then(|path| path.as_string());
            (path.filter(|path| !path.is_empty()).unwrap_or_else(|| file.name()), file)
        };
        let files = list.map_or_else(Vec::new, |list| gloo_file::FileList::from(list).to_vec());
        Self { files: files.into_iter().map(named).collect(), ..Self::default() }
    }

    pub fn dropped(data: &DataTransfer) -> Self {
        let entry = |index| data.items().get(index)?.webkit_get_as_entry().ok()?;
        let entries: Vec<_> = (0..data.items().length()).filter_map(entry).collect();
        match entries.iter().any(FileSystemEntry::is_directory) {
            true => Self { entries, ..Self::default() },
            false => Self::of(data.files()),
        }
    }

    /// It stops one file past the limit.
    pub async fn files(self) -> Result<Vec<(String, File)>, JsValue> {
        let Self { mut files, mut entries } = self;
        let given = files.len();
        while let Some(entry) = entries.pop().filter(|_| files.len() as u64 <= SHEETS.most) {
            if entry.is_file() {
                let own: &FileSystemFileEntry = entry.unchecked_ref();
                let file =
                    answer(|done, fail| own.file_with_callback_and_callback(done, fail)).await?;
                let path = entry.full_path().trim_start_matches('/').to_owned();
                files.push((path, file.unchecked_into::<web_sys::File>().into()));
                continue;
            }
            let reader = entry.unchecked_ref::<FileSystemDirectoryEntry>().create_reader();
            let ask = |done: &Function, fail: &Function| {
                drop(reader.read_entries_with_callback_and_callback(done, fail))
            };
            // They come a hundred at a time.
            while let some = Array::from(&answer(ask).await?)
                && some.length() > 0
            {
                entries.extend(some.iter().map(JsCast::unchecked_into));
            }
        }
        files[given..].sort_by(|(one, _), (other, _)| one.cmp(other));
        Ok(files)
    }
}

fn answer(ask: impl Fn(&Function, &Function)) -> JsFuture {
    Promise::new(&mut |done, fail| ask(&done, &fail)).into()
}
