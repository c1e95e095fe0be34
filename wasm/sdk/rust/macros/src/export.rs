//! The wrapper that the host calls in place of an exported function.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::{Error, Expr, FnArg, GenericArgument, ItemFn, Lit, PathArguments, PathSegment};
use syn::{ReturnType, Type};

use crate::declarations::Declarations;

/// An export's name is also its linker symbol, so it would replace the SDK's or the C library's own.
const TAKEN: &str = "alloc dealloc functionality memory wasm_nvim_callback wasm_nvim_event \
    abort access calloc ceil chdir close cos exit exp floor free getcwd getenv link log malloc mkdir \
    open poll pow read realloc remove rename rmdir round sin sleep stat strlen symlink tan time \
    trunc unlink write";

fn last_segment(of: &Type) -> Option<&PathSegment> {
    match of {
        Type::Path(named) => named.path.segments.last(),
        _ => None,
    }
}

fn is_named(of: &Type, name: &str) -> bool {
    last_segment(of).is_some_and(|segment| segment.ident == name)
}

fn format_of(of: Option<&Type>) -> &'static str {
    match of {
        None => "void",
        Some(Type::Tuple(tuple)) if tuple.elems.is_empty() => "void",
        Some(of) if is_named(of, "Bytes") => "bytes",
        Some(of) if is_named(of, "Lines") => "lines",
        Some(_) => "json",
    }
}

/// The `T` of `Result<T>` or `Result<T, E>`.
fn success_of(result: &Type) -> Option<&Type> {
    match &last_segment(result)?.arguments {
        PathArguments::AngleBracketed(list) => match list.args.first()? {
            GenericArgument::Type(success) => Some(success),
            _ => None,
        },
        _ => None,
    }
}

fn doc_of(function: &ItemFn) -> Option<String> {
    let comment = function.attrs.iter().find(|a| a.path().is_ident("doc"))?;
    match &comment.meta.require_name_value().ok()?.value {
        Expr::Lit(literal) => match &literal.lit {
            Lit::Str(text) => Some(text.value().trim().to_owned()),
            _ => None,
        },
        _ => None,
    }
}

pub fn wrapper(function: &ItemFn, declarations: Declarations) -> syn::Result<TokenStream> {
    let signature = &function.sig;
    let ident = &signature.ident;
    let name = ident.unraw().to_string();
    let refuse = |problem: &str| Err(Error::new_spanned(signature, problem));
    if TAKEN.split_whitespace().any(|taken| taken == name) {
        return refuse("the SDK or the C library has a function of this name; choose another");
    }
    if signature.generics.type_params().next().is_some() {
        return refuse("an exported function cannot be generic");
    }
    let parameter = match signature.inputs.iter().collect::<Vec<_>>()[..] {
        [] => None,
        [FnArg::Typed(parameter)] => Some(&*parameter.ty),
        _ => return refuse("an exported function takes one value at most; use a struct"),
    };
    let returned = match &signature.output {
        ReturnType::Default => None,
        ReturnType::Type(_, returned) => Some(&**returned),
    };
    let result = returned.filter(|returned| is_named(returned, "Result"));
    let takes = format_of(parameter);
    let gives = format_of(result.map_or(returned, success_of));
    let deinit = declarations.deinit;
    if deinit && (name == "init" || takes != "void") {
        return refuse("a deinit function takes no value, and cannot be init too");
    }
    if declarations.calls_function() && matches!(takes, "bytes" | "lines") {
        return refuse("a command, autocommand, keymap or tool gets neither Bytes nor Lines");
    }

    let take = match takes {
        "json" if name == "init" => format_ident!("take_config"),
        _ => format_ident!("take_{takes}"),
    };
    let give = format_ident!("give_{gives}");
    let (pattern, argument) = match parameter {
        None => (quote!(()), quote!()),
        Some(Type::Reference(borrowed)) => {
            let borrowed = &borrowed.elem;
            let owned = quote!(<#borrowed as ::std::borrow::ToOwned>::Owned);
            (quote!(value: #owned), quote!(&value))
        }
        Some(owned) => (quote!(value: #owned), quote!(value)),
    };
    let awaited = signature.asyncness.map(|_| quote!(.await));
    let call = match result {
        Some(_) => quote!(#ident(#argument)#awaited.map_err(|error| ::std::format!("{error:#}"))),
        None => quote!(::std::result::Result::Ok(#ident(#argument)#awaited)),
    };
    let (serve, call) = match awaited {
        Some(_) => (quote!(serve_async), quote!(async move { #call })),
        None => (quote!(serve), call),
    };
    let doc = doc_of(function).unwrap_or_default();
    let section = declarations.section(&name, &doc)?;

    Ok(quote! {
        const _: () = {
            use ::wasm_nvim::glue as __glue;

            #section

            #[allow(dead_code, clippy::unit_arg)]
            #[cfg_attr(target_family = "wasm", unsafe(export_name = #name))]
            extern "C" fn __export(id: u32) -> u32 {
                __glue::#serve(__glue::#take(id), |#pattern| #call, __glue::#give)
            }

            extern "C" fn __register() {
                __glue::register(#name, #doc, #takes, #gives, #deinit);
            }

            #[used]
            #[cfg_attr(target_family = "wasm", unsafe(link_section = ".init_array"))]
            static __CONSTRUCTOR: extern "C" fn() = __register;
        };
    })
}
