//! The `key = value` lists of the manifest's macros, and the JSON that they stand for.

use std::fmt::{self, Display, Formatter, Write};

use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Error, Ident, Lit, LitStr, Path, Result, Token, braced, bracketed, token};

pub enum Value {
    Text(String),
    /// A number or a boolean.
    Plain(String),
    /// Stands for its name in Lua.
    Function(Path),
    List(Vec<Value>),
    Map(Options),
}

pub struct Member {
    pub key: String,
    pub span: Span,
    pub value: Value,
}

#[derive(Default)]
pub struct Options(pub Vec<Member>);

impl Options {
    pub fn of(key: &str, value: Value) -> Self {
        let mut options = Self::default();
        options.default_to(key, value);
        options
    }

    pub fn get(&self, key: &str) -> Option<&Member> {
        self.0.iter().find(|member| member.key == key)
    }

    pub fn default_to(&mut self, key: &str, value: Value) {
        if self.get(key).is_none() {
            let (key, span) = (key.to_owned(), Span::call_site());
            self.0.push(Member { key, span, value });
        }
    }
}

impl Parse for Value {
    fn parse(input: ParseStream) -> Result<Self> {
        let inside;
        if input.peek(token::Bracket) {
            bracketed!(inside in input);
            let items = Punctuated::<Self, Token![,]>::parse_terminated(&inside)?;
            return Ok(Self::List(items.into_iter().collect()));
        }
        if input.peek(token::Brace) {
            braced!(inside in input);
            return inside.parse().map(Self::Map);
        }
        if !input.peek(Lit) {
            return input.parse().map(Self::Function);
        }
        match input.parse()? {
            Lit::Str(text) => Ok(Self::Text(text.value())),
            Lit::Int(number) => Ok(Self::Plain(number.base10_digits().to_owned())),
            Lit::Bool(flag) => Ok(Self::Plain(flag.value.to_string())),
            other => Err(Error::new(
                other.span(),
                "expected a string, an integer or a boolean",
            )),
        }
    }
}

impl Parse for Member {
    /// A key by itself is `true`.
    fn parse(input: ParseStream) -> Result<Self> {
        let span = input.span();
        let key = match input.peek(LitStr) {
            true => input.parse::<LitStr>()?.value(),
            false => Ident::parse_any(input)?.unraw().to_string(),
        };
        let value = match input.parse::<Option<Token![=]>>()? {
            Some(_) => input.parse()?,
            None => Value::Plain("true".to_owned()),
        };
        match value {
            Value::Function(path) if key != "complete" => Err(Error::new_spanned(
                path,
                "expected a literal, as a macro cannot read a constant",
            )),
            _ => Ok(Self { key, span, value }),
        }
    }
}

impl Parse for Options {
    fn parse(input: ParseStream) -> Result<Self> {
        let mut options = Self::default();
        for member in Punctuated::<Member, Token![,]>::parse_terminated(input)? {
            if options.get(&member.key).is_some() {
                return Err(Error::new(
                    member.span,
                    format!("{} is given twice", member.key),
                ));
            }
            options.0.push(member);
        }
        Ok(options)
    }
}

fn write_text(out: &mut Formatter, text: &str) -> fmt::Result {
    out.write_char('"')?;
    for character in text.chars() {
        match character {
            '\0'..' ' | '"' | '\\' => write!(out, "\\u{:04x}", u32::from(character))?,
            _ => out.write_char(character)?,
        }
    }
    out.write_char('"')
}

impl Display for Value {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        match self {
            Self::Text(text) => write_text(out, text),
            Self::Plain(json) => out.write_str(json),
            Self::Function(path) => {
                let name = path
                    .segments
                    .last()
                    .map(|last| last.ident.unraw().to_string());
                write_text(out, &name.unwrap_or_default())
            }
            Self::List(items) => {
                let items: Vec<_> = items.iter().map(Self::to_string).collect();
                write!(out, "[{}]", items.join(","))
            }
            Self::Map(options) => options.fmt(out),
        }
    }
}

impl Display for Options {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        out.write_char('{')?;
        for (index, member) in self.0.iter().enumerate() {
            out.write_str(if index > 0 { "," } else { "" })?;
            write_text(out, &member.key)?;
            write!(out, ":{}", member.value)?;
        }
        out.write_char('}')
    }
}
