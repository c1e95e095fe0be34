//! serde_json, adapted to Lua: strings may hold any bytes, and an empty table arrives as `[]`.

use std::io::{self, Write};

use serde::de::value::{MapDeserializer, SeqDeserializer};
use serde::de::{DeserializeOwned, IntoDeserializer, Visitor};
use serde::{Deserializer, Serialize, forward_to_deserialize_any};
use serde_json::Value;

use crate::{Error, Result};

pub fn write_string<W: Write + ?Sized>(out: &mut W, bytes: &[u8]) -> io::Result<()> {
    let needs_escape = |byte: &u8| matches!(byte, 0..0x20 | b'"' | b'\\');
    out.write_all(b"\"")?;
    for piece in bytes.split_inclusive(needs_escape) {
        match piece.split_last() {
            Some((last, plain)) if needs_escape(last) => {
                out.write_all(plain)?;
                write!(out, "\\u{last:04x}")?;
            }
            _ => out.write_all(piece)?,
        }
    }
    out.write_all(b"\"")
}

struct BytesAsStrings;

impl serde_json::ser::Formatter for BytesAsStrings {
    fn write_byte_array<W: Write + ?Sized>(&mut self, out: &mut W, bytes: &[u8]) -> io::Result<()> {
        write_string(out, bytes)
    }
}

pub fn write(out: &mut Vec<u8>, value: &(impl Serialize + ?Sized)) {
    let mut serializer = serde_json::Serializer::with_formatter(out, BytesAsStrings);
    if let Err(error) = value.serialize(&mut serializer) {
        panic!("JSON cannot hold this value: {error}");
    }
}

pub fn encode(value: &(impl Serialize + ?Sized)) -> Vec<u8> {
    let mut out = Vec::new();
    write(&mut out, value);
    out
}

pub fn decode<T: DeserializeOwned>(json: &[u8]) -> Result<T> {
    serde_json::from_slice(json).or_else(|error| {
        let retried = match serde_json::from_slice(json) {
            Ok(tree) => T::deserialize(LuaTables(tree)),
            Err(_) => Err(error),
        };
        retried.map_err(|error| Error(error.to_string()))
    })
}

/// For the editor's answers: a stray byte in a name or a message is no reason to fail.
pub fn decode_lossy<T: DeserializeOwned>(json: &[u8]) -> Result<T> {
    decode(json).or_else(|_| decode(String::from_utf8_lossy(json).as_bytes()))
}

/// Reads a list of results. As in Lua, a tuple ignores spare ones, and takes missing ones as nil.
pub fn decode_results<T: DeserializeOwned>(json: &[u8]) -> Result<T> {
    let mut length = None;
    _ = T::deserialize(TupleLength(&mut length));
    let Some(length) = length else {
        return decode_lossy(json);
    };
    let mut items = parts(json);
    items.resize(length, b"null");
    decode_lossy(&[b"[", &items.join(&b',')[..], b"]"].concat())
}

/// Gives no value, but notes how long a tuple it was asked for.
struct TupleLength<'a>(&'a mut Option<usize>);

impl<'de> Deserializer<'de> for TupleLength<'_> {
    type Error = serde_json::Error;

    fn deserialize_any<V: Visitor<'de>>(self, _visitor: V) -> Visited<'de, V> {
        Err(serde::de::Error::custom(""))
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, length: usize, visitor: V) -> Visited<'de, V> {
        *self.0 = Some(length);
        self.deserialize_any(visitor)
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option unit
        unit_struct newtype_struct seq tuple_struct map struct enum identifier ignored_any
    }
}

/// The items of a well-formed list, or the keys and values of an object in turn, still as JSON.
pub fn parts(json: &[u8]) -> Vec<&[u8]> {
    let mut parts = Vec::new();
    let (mut depth, mut start, mut quoted) = (0, 0, false);
    let mut bytes = json.iter().enumerate();
    while let Some((at, byte)) = bytes.next() {
        match byte {
            b'\\' => _ = bytes.next(),
            b'"' => quoted = !quoted,
            _ if quoted => {}
            b'[' | b'{' if depth == 0 => (depth, start) = (1, at + 1),
            b'[' | b'{' => depth += 1,
            b',' | b':' | b']' | b'}' if depth == 1 => {
                parts.push(json[start..at].trim_ascii());
                start = at + 1;
            }
            b']' | b'}' => depth -= 1,
            _ => {}
        }
    }
    parts.retain(|part| !part.is_empty());
    parts
}

pub fn member<'a>(json: &'a [u8], key: &str) -> Option<&'a [u8]> {
    let key = encode(key);
    let parts = parts(json);
    let mut pairs = parts.chunks_exact(2);
    pairs.find(|pair| pair[0] == key).map(|pair| pair[1])
}

/// A tree in which an empty list also passes for a map or a struct.
struct LuaTables(Value);

impl IntoDeserializer<'_, serde_json::Error> for LuaTables {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

type Visited<'de, V> = serde_json::Result<<V as Visitor<'de>>::Value>;

impl<'de> Deserializer<'de> for LuaTables {
    type Error = serde_json::Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Visited<'de, V> {
        match self.0 {
            Value::Array(items) => {
                SeqDeserializer::new(items.into_iter().map(Self)).deserialize_any(visitor)
            }
            Value::Object(members) => {
                let members = members.into_iter().map(|(key, value)| (key, Self(value)));
                MapDeserializer::new(members).deserialize_any(visitor)
            }
            plain => plain.deserialize_any(visitor),
        }
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Visited<'de, V> {
        match self.0.as_array() {
            Some(items) if items.is_empty() => serde_json::json!({}).deserialize_any(visitor),
            _ => self.deserialize_any(visitor),
        }
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _name: &'static str,
        _fields: &'static [&'static str],
        visitor: V,
    ) -> Visited<'de, V> {
        self.deserialize_map(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Visited<'de, V> {
        match self.0 {
            Value::Null => visitor.visit_none(),
            _ => visitor.visit_some(self),
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _name: &'static str,
        visitor: V,
    ) -> Visited<'de, V> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Visited<'de, V> {
        self.0.deserialize_enum(name, variants, visitor)
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf unit
        unit_struct seq tuple tuple_struct identifier ignored_any
    }
}
