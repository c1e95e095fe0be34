//! The manifest. Each macro adds its own lines to the custom section, and the linker joins them.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::parse::ParseStream;
use syn::{Attribute, Error, Result, Token};

use crate::options::{Options, Value};

const MANIFEST_KEYS: [&str; 5] = ["name", "version", "description", "requires", "permissions"];

/// An attribute that may follow `#[export]`.
struct Kind {
    attribute: &'static str,
    /// The keys of the values that come first, without a name.
    leading: &'static [&'static str],
    example: &'static str,
}

static KINDS: [Kind; 5] = [
    Kind {
        attribute: "command",
        leading: &["name"],
        example: r#"#[command("Note", nargs = "*")]"#,
    },
    Kind {
        attribute: "autocmd",
        leading: &["event"],
        example: r#"#[autocmd("FileType", pattern = "text")]"#,
    },
    Kind {
        attribute: "keymap",
        leading: &["mode", "lhs"],
        example: r#"#[keymap("n", "<Plug>(note)")]"#,
    },
    Kind {
        attribute: "linter",
        leading: &["filetypes"],
        example: r#"#[linter(["text", "markdown"])]"#,
    },
    Kind {
        attribute: "formatter",
        leading: &["filetypes"],
        example: r#"#[formatter(["text", "markdown"])]"#,
    },
];

impl Kind {
    fn parse(&self, input: ParseStream) -> Result<Options> {
        let mut leading = Vec::new();
        for _ in self.leading {
            let span = input.span();
            match input.parse() {
                Ok(value @ (Value::Text(_) | Value::List(_))) => leading.push(value),
                _ => {
                    let wanted = self.leading.join(" and ");
                    let problem = format!("expected the {wanted} first, as in {}", self.example);
                    return Err(Error::new(span, problem));
                }
            }
            if !input.is_empty() {
                input.parse::<Token![,]>()?;
            }
        }
        let mut options: Options = input.parse()?;
        if let Some(member) = self
            .leading
            .iter()
            .chain(&["call"])
            .find_map(|key| options.get(key))
        {
            return Err(Error::new(
                member.span,
                format!("{} is given twice", member.key),
            ));
        }
        for (key, value) in self.leading.iter().zip(leading) {
            options.default_to(key, value);
        }
        Ok(options)
    }
}

/// What the attributes after `#[export]` say of one function.
#[derive(Default)]
pub struct Declarations {
    pub deinit: bool,
    callers: Vec<(&'static Kind, Attribute)>,
}

impl Declarations {
    /// Removes these attributes from the function, since the compiler does not know them.
    pub fn take(attributes: &mut Vec<Attribute>) -> Result<Self> {
        let mut found = Self::default();
        let mut checked = Ok(());
        for attribute in std::mem::take(attributes) {
            let named = |name| attribute.path().is_ident(name);
            if let Some(kind) = KINDS.iter().find(|kind| named(kind.attribute)) {
                found.callers.push((kind, attribute));
            } else if named("deinit") {
                found.deinit = true;
                checked = checked.and(attribute.meta.require_path_only().map(drop));
            } else {
                attributes.push(attribute);
            }
        }
        checked.map(|()| found)
    }

    pub fn calls_function(&self) -> bool {
        !self.callers.is_empty()
    }

    pub fn section(self, function: &str, doc: &str) -> Result<TokenStream> {
        let mut items = TokenStream::new();
        let mut lines = String::new();
        for (kind, attribute) in &self.callers {
            let mut options = attribute.parse_args_with(|input: ParseStream| kind.parse(input))?;
            options.default_to("call", Value::Text(function.to_owned()));
            if kind.leading == ["filetypes"] {
                lines += &format!("{}\n", Options::of(kind.attribute, tool(options)));
                continue;
            }
            if !doc.is_empty() {
                options.default_to("desc", Value::Text(doc.to_owned()));
            }
            if let Some(Value::Function(path)) = options.get("complete").map(|found| &found.value) {
                items.extend(quote!(let _ = #path;));
            }
            let entry = match kind.attribute {
                "command" => command(options, attribute)?,
                _ => Value::List(vec![Value::Map(options)]),
            };
            lines += &format!("{}\n", Options::of(&format!("{}s", kind.attribute), entry));
        }
        if !lines.is_empty() {
            items.extend(section(&lines));
        }
        Ok(items)
    }
}

/// One filetype may stand for a list of it.
fn tool(mut options: Options) -> Value {
    for member in options
        .0
        .iter_mut()
        .filter(|member| member.key == "filetypes")
    {
        if let Value::Text(only) = &member.value {
            member.value = Value::List(vec![Value::Text(only.clone())]);
        }
    }
    Value::Map(options)
}

/// Commands are a map by name, where the other kinds are lists.
fn command(mut options: Options, attribute: &Attribute) -> Result<Value> {
    let at = options.0.iter().position(|member| member.key == "name");
    match at.map(|at| options.0.remove(at).value) {
        Some(Value::Text(name))
            if name.starts_with(|first: char| first.is_ascii_uppercase())
                && name.chars().all(|each| each.is_ascii_alphanumeric()) =>
        {
            Ok(Value::Map(Options::of(&name, Value::Map(options))))
        }
        _ => Err(Error::new_spanned(
            attribute,
            "a command's name is a capital, then letters and digits",
        )),
    }
}

pub fn manifest(mut options: Options) -> Result<TokenStream> {
    let mut members = options.0.iter();
    if let Some(unknown) = members.find(|member| !MANIFEST_KEYS.contains(&&*member.key)) {
        let keys = MANIFEST_KEYS.join(", ");
        let problem = format!("a manifest has no key {}; it has {keys}", unknown.key);
        return Err(Error::new(unknown.span, problem));
    }
    for key in ["version", "description"] {
        let cargo = std::env::var(format!("CARGO_PKG_{}", key.to_uppercase())).unwrap_or_default();
        if !cargo.is_empty() {
            options.default_to(key, Value::Text(cargo));
        }
    }
    Ok(section(&format!("{options}\n")))
}

fn section(lines: &str) -> TokenStream {
    let (length, bytes) = (lines.len(), Literal::byte_string(lines.as_bytes()));
    quote! {
        const _: () = {
            #[cfg(target_family = "wasm")]
            #[unsafe(link_section = "wasm_nvim")]
            static __MANIFEST: [u8; #length] = *#bytes;
        };
    }
}
