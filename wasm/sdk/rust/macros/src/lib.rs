//! The macros of wasm_nvim's Rust SDK.

mod declarations;
mod export;
mod options;

use proc_macro::TokenStream;
use quote::quote;
use syn::{Error, ItemFn};

use crate::declarations::Declarations;
use crate::options::Options;

/// Lets Lua call a function, and lists it in `functionality`. These may follow it, any number of times:
///
/// - `#[command("Note", nargs = "*", complete = names)]`
/// - `#[autocmd(["BufEnter", "TextChanged"], background, key = "check", delay = 50)]`
/// - `#[keymap("n", "<Plug>(note)")]`
///
/// `#[linter(["text"])]` or `#[formatter(["text"])]` makes it the module's tool for those filetypes.
/// The function may be `async`. With `#[deinit]` after it, the function runs before an unload or a quit.
#[proc_macro_attribute]
pub fn export(options: TokenStream, item: TokenStream) -> TokenStream {
    syn::parse_macro_input!(options as syn::parse::Nothing);
    let mut function = syn::parse_macro_input!(item as ItemFn);
    let wrapper = Declarations::take(&mut function.attrs)
        .and_then(|declarations| export::wrapper(&function, declarations))
        .unwrap_or_else(Error::into_compile_error);
    quote!(#function #wrapper).into()
}

/// Says what the module is and needs, as in `manifest! { requires = "0.2.0", permissions = { editor = "edit" } }`.
///
/// `version` and `description` are Cargo's, unless they are given.
#[proc_macro]
pub fn manifest(options: TokenStream) -> TokenStream {
    declarations::manifest(syn::parse_macro_input!(options as Options))
        .unwrap_or_else(Error::into_compile_error)
        .into()
}
