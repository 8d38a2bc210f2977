//! The address in links for other people. That of a file would tell them the user's folders.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::Action;
use crate::web::Store;
use crate::web::platform::browser;

/// Without a fragment. Until a file is told the site's address, it is the file's bare name.
pub fn address(store: &Store) -> String {
    let Some(file) = browser::file_name() else {
        return browser::address_with("").replace('#', "");
    };
    match store.storage.site().split('#').next().unwrap_or_default().trim() {
        "" => file,
        site if site.starts_with("http://") || site.starts_with("https://") => site.to_owned(),
        site => format!("https://{site}"),
    }
}

pub fn link(store: &Store, fragment: &str) -> String {
    format!("{}#{fragment}", address(store))
}

/// It asks for the site's address, if the page was opened from a file.
pub fn field(store: &Store) -> Option<Html> {
    let file = browser::file_name()?;
    let oninput = store.on(|event: InputEvent| {
        Action::Site(event.target_unchecked_into::<HtmlInputElement>().value())
    });
    Some(html! {
        <div class="site">
            <label class="field">{ "Your site’s address" }<input type="text" inputmode="url" placeholder="https://…" value={store.storage.site()} {oninput} /></label>
            <p class="note">{ format!("This copy of Evenpace is a file on your computer. Without an address, links work only from a page in the same folder as {file}.") }</p>
        </div>
    })
}
